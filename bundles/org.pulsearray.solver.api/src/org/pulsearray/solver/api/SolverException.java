package org.pulsearray.solver.api;

/** A problem that a solver cannot solve. The message names the cause and the mend, in a sentence or two. */
public class SolverException extends Exception {
    public SolverException(String message) {
        super(message);
    }

    public SolverException(String message, Throwable cause) {
        super(message, cause);
    }
}
