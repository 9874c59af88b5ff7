package org.pulsearray.tests.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Pattern;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.Solution;
import org.pulsearray.solver.api.Solver;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solver.api.SolverInfo.Capability;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.Waveform;

/** A pattern that is known in closed form: the directivity is the amplitude squared, and the fidelity its size. */
record FormulaSolver(ToDoubleFunction<Vector3> amplitude) implements Solver, PatternSolution {
    @Override
    public SolverInfo info() {
        return new SolverInfo("formula", "Formula", "1", "", Set.of(Capability.values()), List.of());
    }

    @Override
    public Solution solve(Problem problem, Settings settings, Monitor monitor) {
        return this;
    }

    @Override
    public Pattern pattern(List<Direction> directions, Monitor monitor) {
        double[] sizes = directions.stream()
                .mapToDouble(direction -> Math.abs(amplitude.applyAsDouble(direction.unit())))
                .toArray();
        return new Pattern(Arrays.stream(sizes).map(size -> size * size).toArray(), sizes);
    }

    @Override
    public double radiatedEnergy(Monitor monitor) {
        return 4 * Math.PI;
    }

    @Override
    public Waveform waveform(Direction direction, Monitor monitor) {
        return new Waveform(0, 1, new double[1], new double[1], new double[1], new double[1]);
    }
}
