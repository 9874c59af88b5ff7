package org.pulsearray.solver.api;

/**
 * A way to compute far fields, registered at the extension point {@code org.pulsearray.solver.api.solvers}. It needs a
 * public constructor with no arguments. One instance serves all calls, from several threads at once.
 */
public interface Solver {
    /** What this solver is. Called at start-up, so it must be quick. */
    SolverInfo info();

    /**
     * Does the work that all directions share. The same input must give the same result, on any number of threads.
     *
     * @param settings a checked value for every setting that {@link #info()} declares
     * @throws SolverException if the problem cannot be solved; the message goes to the user
     * @throws java.util.concurrent.CancellationException from {@link Monitor#checkCancelled()}
     */
    Solution solve(Problem problem, Settings settings, Monitor monitor) throws SolverException;
}
