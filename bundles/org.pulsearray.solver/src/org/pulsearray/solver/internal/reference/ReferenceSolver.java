package org.pulsearray.solver.internal.reference;

import java.util.Set;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.Solver;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solver.api.SolverInfo.Capability;
import org.pulsearray.solver.internal.PreparedProblem;

/** The solver {@code reference}. */
public final class ReferenceSolver implements Solver {
    @Override
    public SolverInfo info() {
        return PreparedProblem.info(
                "reference",
                "Reference",
                "The direct sum in time over every pulse, element and wire, with no coupling (de Hoop and Lager,"
                        + " EuCAP 2015). Slow; it is there to check other solvers.",
                Set.of(Capability.LOOPS, Capability.OPEN_WIRES, Capability.MIXED_ORIENTATIONS));
    }

    @Override
    public PatternSolution solve(Problem problem, Settings settings, Monitor monitor) throws SolverException {
        return new ReferenceSolution(PreparedProblem.of(problem, settings, monitor), monitor);
    }
}
