package org.pulsearray.solver.internal.reference;

import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.internal.PreparedProblem;
import org.pulsearray.solver.internal.UncoupledSolver;

/** The solver {@code reference}. */
public final class ReferenceSolver extends UncoupledSolver {
    public ReferenceSolver() {
        super(
                "reference",
                "Reference",
                "The direct sum in time over every pulse, element and wire, with no coupling (de Hoop and Lager,"
                        + " EuCAP 2015). Slow; it is there to check other solvers.",
                false);
    }

    @Override
    protected PatternSolution solve(PreparedProblem problem, Monitor monitor) throws SolverException {
        return new ReferenceSolution(problem, monitor);
    }
}
