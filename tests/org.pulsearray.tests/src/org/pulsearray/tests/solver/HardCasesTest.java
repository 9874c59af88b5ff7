package org.pulsearray.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pulsearray.tests.solver.Fixtures.LOOP;
import static org.pulsearray.tests.solver.Fixtures.PERIOD;
import static org.pulsearray.tests.solver.Fixtures.RISE;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.units.Samples;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Setting;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Vector3;

/** Problems at the edges of what the two solvers' methods can do. They share no step on the way to a pattern. */
class HardCasesTest {
    private static final Direction BEAM = Direction.ofDegrees(60, 90);
    private static final Pulse PULSE = Fixtures.monocycle(RISE, 5);

    static Stream<Named<Problem>> problems() {
        var random = new Random(5);
        Train sharp = Train.of(Fixtures.monocycle(RISE, 3));
        Train slow = Fixtures.train(Fixtures.monocycle(3e-9, 4.4), 3, 1e-8, _ -> 1);
        var large = Fixtures.rhombus(0.15, 70, Vector3.X);
        return Stream.of(
                Named.of("a rising power of 3", line(sharp)),
                Named.of("40 overlapping pulses", line(Fixtures.train(PULSE, 40, 30e-12, _ -> 1))),
                Named.of("600 overlapping pulses", line(Fixtures.train(PULSE, 600, 45e-12, _ -> 1))),
                Named.of("nanosecond pulses", line(slow)),
                Named.of("a long period", line(Fixtures.train(PULSE, 4, 2e-8, m -> m == 2 ? -1 : 1))),
                Named.of("a repeating code", line(Fixtures.train(PULSE, 150, PERIOD, m -> m % 7 < 3 ? -1 : 1))),
                Named.of("a random code", line(Fixtures.train(PULSE, 150, 0.3e-9, _ -> random.nextInt(2) - 0.3))),
                Named.of("a sampled pulse", line(Train.of(sampled()))),
                Named.of("large loops", new Problem(Fixtures.line(3, 0.2, large, BEAM, _ -> 1), Train.of(PULSE))),
                Named.of("a close pair in opposition", line(2, 2e-3, n -> 1 - 2 * n, Train.of(PULSE))),
                Named.of("a silent reference element", line(5, 0.03, n -> n, Train.of(PULSE))));
    }

    private static Problem line(Train train) {
        return line(4, 0.04, n -> n == 1 ? -1.3 : n == 2 ? -1 : 0.8, train);
    }

    private static Problem line(int count, double spacing, IntToDoubleFunction weights, Train train) {
        return new Problem(Fixtures.line(count, spacing, LOOP, BEAM, weights), train);
    }

    /** A monocycle with an echo. */
    private static Pulse sampled() {
        var shape = ModelFactory.eINSTANCE.createSampledPulse();
        shape.setStep(5e-12);
        shape.setValues(Samples.of(IntStream.range(-50, 350)
                .mapToDouble(i -> PULSE.value(i * 5e-12) + 0.3 * PULSE.value((i - 90) * 5e-12))
                .toArray()));
        return Pulses.of(shape);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theSolversAgreeAndTheWaveformCarriesTheEnergy(Problem problem) throws Exception {
        var directions = Fixtures.cut(6, 20);
        PatternSolution fast = Fixtures.solve("fast", problem);
        Figures figures = Figures.of(fast, directions, Monitor.NONE);
        figures.assertMatches(Figures.of("reference", problem, directions));
        assertEquals(1, fast.waveform(directions.get(1), Monitor.NONE).energy() / figures.energy()[1], 2e-3);
        assertEquals(List.of(), fast.warnings());
    }

    /** Near the axis of a loop the field of this pulse starts with a jump, which samples can miss. */
    @Test
    void theSharpestPromisedPulseIsResolvedNearANull() throws Exception {
        var problem = new Problem(
                Fixtures.paperLine(LOOP, 60).radiators(),
                Fixtures.train(Fixtures.monocycle(RISE, 3), 5, PERIOD, _ -> 1));
        var directions = List.of(Direction.ofDegrees(88, 1));
        Figures.of("fast", problem, directions).assertMatches(Figures.of("reference", problem, directions), 0.4);
    }

    /** In its deep sidelobes much of the energy is in a grating lobe above where the pulse seems to end. */
    @ParameterizedTest
    @CsvSource({"draft, 10", "default, 1", "high, 0.1"})
    void aTaperedLineMeetsEachAccuracy(String accuracy, double slack) throws Exception {
        Problem problem = line(40, 0.004, n -> Math.pow(Math.sin(Math.PI * (n + 1) / 41), 2), Train.of(PULSE));
        var directions = Fixtures.cut(30, 90);
        Figures.of(solve("fast", accuracy, problem), directions, Monitor.NONE)
                .assertMatches(Figures.of(solve("reference", "high", problem), directions, Monitor.NONE), slack);
    }

    private static PatternSolution solve(String id, String accuracy, Problem problem) throws Exception {
        var solver = Fixtures.solver(id);
        var setting = (Setting.Choice) solver.info().settings().getFirst();
        return (PatternSolution) solver.solve(problem, Settings.DEFAULTS.with(setting, accuracy), Monitor.NONE);
    }

    /** From 160 elements on, {@code fast} estimates the total where {@code reference} sums every pair. */
    @ParameterizedTest
    @CsvSource({"0.004, 1", "0.015, 1", "0.015, 7", "1.5, 1"})
    void theTotalOfALargeArrayIsThatOfEveryPair(double spacing, int orientations) throws Exception {
        var random = new RandomProblems(orientations);
        var chains = Stream.generate(() -> Fixtures.rhombus(1e-3, 80, random.unit()))
                .limit(orientations)
                .toList();
        List<Radiator> radiators = IntStream.range(0, 400)
                .mapToObj(n -> Fixtures.steered(
                        new Vector3(n % 20, n / 20, n % 3).times(spacing), chains.get(n % orientations), 1, BEAM))
                .toList();
        var problem = new Problem(radiators, Fixtures.paperTrain());
        double exact = Fixtures.solve("reference", problem).radiatedEnergy(Monitor.NONE);
        assertEquals(1, Fixtures.solve("fast", problem).radiatedEnergy(Monitor.NONE) / exact, 3e-4);
    }

    /** The pulses are too far apart to meet, so the pattern is that of one pulse. */
    @Test
    void theLongestCodeScalesOnePulse() throws Exception {
        var random = new Random(1);
        Problem coded = line(4, 0.04, _ -> 1, Fixtures.train(PULSE, 4096, 1e-6, _ -> random.nextBoolean() ? 1 : -1));
        var directions = Fixtures.cut(6, 20);
        Figures.of("fast", coded, directions)
                .assertMatches(Figures.of("reference", new Problem(coded.radiators(), Train.of(PULSE)), directions)
                        .times(4096));
    }
}
