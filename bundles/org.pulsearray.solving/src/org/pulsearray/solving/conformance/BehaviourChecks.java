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
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.IgnoredCancellation;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.SettingTexts;

/** The checks of how a solver behaves. */
final class BehaviourChecks {
    private static final double CANCEL_AFTER_SECONDS = 0.2;

    private record Threads(Monitor whole, int threads) implements Monitor {
        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }
    }

    private BehaviourChecks() {}

    static CheckOutcome description(SolverUnderTest tested) {
        SolverInfo info = tested.solver().info();
        if (info.name().isBlank()
                || info.version().isBlank()
                || info.description().isBlank()) {
            return CheckOutcome.of(false, "its name, version or description is empty");
        }
        if (!info.has(Capability.LOOPS) && !info.has(Capability.OPEN_WIRES)) {
            return CheckOutcome.of(false, "it takes neither loops nor open wires");
        }
        for (Setting<?> setting : info.settings()) {
            if (!setting.key().matches("[^\\s=]+")) {
                return CheckOutcome.of(false, "--set cannot spell the key " + UnitException.quote(setting.key()));
            }
            try {
                SettingTexts.with(Settings.DEFAULTS, setting, SettingTexts.text(Settings.DEFAULTS, setting));
            } catch (UnitException refusal) {
                return CheckOutcome.of(false, "the default of " + setting.key() + ": " + refusal.getMessage());
            }
        }
        return CheckOutcome.of(true, "every default is in its range");
    }

    static CheckOutcome determinism(SolverUnderTest tested) throws SolverException {
        boolean same = Arrays.deepEquals(answers(tested, 1), answers(tested, 4));
        return CheckOutcome.of(same, (same ? "the same" : "other") + " bits on 1 and on 4 threads");
    }

    /** Cancels a long solve, and then a large pattern. */
    static CheckOutcome cancellation(SolverUnderTest tested) throws SolverException {
        try {
            boolean solving = stops(tested, cancelled -> cancelled.solve(SolverUnderTest.PULSE, line(tested, 64)));
            CheckedSolution small = tested.solve(SolverUnderTest.PULSE, line(tested, 3));
            small.radiatedEnergy(tested.monitor());
            var dense = new SphereGrid(Math.toRadians(0.15));
            boolean drawing = stops(tested, cancelled -> small.pattern(dense, cancelled.monitor()));
            return CheckOutcome.of(
                    true, solving || drawing ? "stopped in time" : "was done before it could be cancelled");
        } catch (IgnoredCancellation ignored) {
            return CheckOutcome.of(false, ignored.getMessage());
        }
    }

    private interface Work {
        Object run(SolverUnderTest tested) throws SolverException;
    }

    private static boolean stops(SolverUnderTest tested, Work work) throws SolverException {
        try {
            work.run(tested.with(Conformance.cancelledAfter(CANCEL_AFTER_SECONDS)));
            return false;
        } catch (IgnoredCancellation ignored) {
            throw ignored;
        } catch (CancellationException _) {
            return true;
        }
    }

    private static double[][] answers(SolverUnderTest tested, int threads) throws SolverException {
        var monitor = new Threads(tested.monitor(), threads);
        CheckedSolution analysis = tested.with(monitor).solve(SolverUnderTest.PULSE, line(tested, 3));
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

    private static Radiator[] line(SolverUnderTest tested, int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> tested.at(
                        Vector3.X.times(n * FreeSpace.C * SolverUnderTest.SIGMA), 1, n * SolverUnderTest.SIGMA / 3))
                .toArray(Radiator[]::new);
    }
}
