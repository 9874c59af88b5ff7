package org.pulsearray.tests;

import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.Solution;
import org.pulsearray.solver.api.Solver;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.SolverInfo;

/** A solver that gives only the waveforms of another, as the simplest plugin does. */
public record WithoutPatterns(Solver whole) implements Solver {
    @Override
    public SolverInfo info() {
        return whole.info();
    }

    @Override
    public Solution solve(Problem problem, Settings settings, Monitor monitor) throws SolverException {
        return whole.solve(problem, settings, monitor)::waveform;
    }
}
