package org.pulsearray.solving.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.pulsearray.design.SphereGrid;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Setting;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solver.api.SolverInfo.Capability;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.Waveform.Component;
import org.pulsearray.solving.Analysis;
import org.pulsearray.solving.IgnoredCancellation;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.SettingTexts;

/** The checks of how a solver behaves. */
final class Conduct {
    private static final double CANCEL_AFTER_SECONDS = 0.2;

    private record Threads(Monitor whole, int threads) implements Monitor {
        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }
    }

    private Conduct() {}

    static Score description(Bench bench) {
        SolverInfo info = bench.solver().info();
        if (info.name().isBlank()
                || info.version().isBlank()
                || info.description().isBlank()) {
            return Score.of(false, "its name, version or description is empty");
        }
        if (!info.has(Capability.LOOPS) && !info.has(Capability.OPEN_WIRES)) {
            return Score.of(false, "it takes neither loops nor open wires");
        }
        for (Setting<?> setting : info.settings()) {
            if (!setting.key().matches("[^\\s=]+")) {
                return Score.of(false, "--set cannot spell the key " + UnitException.quote(setting.key()));
            }
            try {
                SettingTexts.with(Settings.DEFAULTS, setting, SettingTexts.text(Settings.DEFAULTS, setting));
            } catch (UnitException refusal) {
                return Score.of(false, "the default of " + setting.key() + ": " + refusal.getMessage());
            }
        }
        return Score.of(true, "every default is in its range");
    }

    static Score determinism(Bench bench) throws SolverException {
        boolean same = Arrays.deepEquals(answers(bench, 1), answers(bench, 4));
        return Score.of(same, (same ? "the same" : "other") + " bits on 1 and on 4 threads");
    }

    /** Cancels a long solve, and then a large pattern. */
    static Score cancellation(Bench bench) throws SolverException {
        try {
            boolean solving = stops(bench, cancelled -> cancelled.solve(Bench.PULSE, line(bench, 64)));
            Analysis small = bench.solve(Bench.PULSE, line(bench, 3));
            small.radiatedEnergy(bench.monitor());
            var dense = new SphereGrid(Math.toRadians(0.15));
            boolean drawing = stops(bench, cancelled -> small.pattern(dense, cancelled.monitor()));
            return Score.of(true, solving || drawing ? "stopped in time" : "was done before it could be cancelled");
        } catch (IgnoredCancellation ignored) {
            return Score.of(false, ignored.getMessage());
        }
    }

    private interface Work {
        Object run(Bench bench) throws SolverException;
    }

    private static boolean stops(Bench bench, Work work) throws SolverException {
        try {
            work.run(bench.with(Conformance.cancelledAfter(CANCEL_AFTER_SECONDS)));
            return false;
        } catch (IgnoredCancellation ignored) {
            throw ignored;
        } catch (CancellationException _) {
            return true;
        }
    }

    private static double[][] answers(Bench bench, int threads) throws SolverException {
        var monitor = new Threads(bench.monitor(), threads);
        Analysis analysis = bench.with(monitor).solve(Bench.PULSE, line(bench, 3));
        List<Direction> directions = new SphereGrid(Math.toRadians(15));
        PatternResult pattern = analysis.pattern(directions, monitor);
        return new double[][] {
            {pattern.radiatedEnergy()},
            IntStream.range(0, pattern.size()).mapToDouble(pattern::energy).toArray(),
            IntStream.range(0, pattern.size()).mapToDouble(pattern::fidelity).toArray(),
            analysis.waveform(new Direction(1, 2), monitor).rate(Component.THETA),
            analysis.waveform(new Direction(1, 2), monitor).rate(Component.PHI)
        };
    }

    private static Radiator[] line(Bench bench, int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> bench.at(Vector3.X.times(n * FreeSpace.C * Bench.SIGMA), 1, n * Bench.SIGMA / 3))
                .toArray(Radiator[]::new);
    }
}
