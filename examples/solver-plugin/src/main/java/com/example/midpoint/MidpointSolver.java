package com.example.midpoint;

import java.util.List;
import java.util.Set;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Setting;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.Solution;
import org.pulsearray.solver.api.Solver;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solver.api.SolverInfo.Capability;

/** What PulseArray sees of the plugin: a description, and a way from a problem to a solution. */
public final class MidpointSolver implements Solver {
    /** Becomes a field in the editor, and {@code --set samples=...} on the command line. */
    private static final Setting.Count SAMPLES = new Setting.Count(
            "samples", "Samples per width", "How many samples cover the pulse's strongest lobe.", 8, 2, 1000);

    @Override
    public SolverInfo info() {
        return new SolverInfo(
                "midpoint",
                "Midpoint rule",
                "1.0.0",
                "Takes every wire as a point source at its middle. An example of a plugin.",
                Set.of(Capability.LOOPS, Capability.OPEN_WIRES, Capability.MIXED_ORIENTATIONS),
                List.of(SAMPLES));
    }

    @Override
    public Solution solve(Problem problem, Settings settings, Monitor monitor) {
        return new MidpointSolution(problem, problem.train().pulse().width() / settings.get(SAMPLES));
    }
}
