package org.pulsearray.solver.internal.fast;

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

/** The solver {@code fast}. */
public final class FastSolver implements Solver {
    @Override
    public SolverInfo info() {
        return PreparedProblem.info(
                "fast",
                "Fast",
                "The uncoupled model of de Hoop and Lager (EuCAP 2015), summed in frequency with a non-uniform FFT."
                        + " Quick enough to follow every edit.",
                Set.of(Capability.LIVE, Capability.LOOPS, Capability.OPEN_WIRES, Capability.MIXED_ORIENTATIONS));
    }

    @Override
    public PatternSolution solve(Problem problem, Settings settings, Monitor monitor) throws SolverException {
        return new FastSolution(PreparedProblem.of(problem, settings, monitor), monitor);
    }
}
