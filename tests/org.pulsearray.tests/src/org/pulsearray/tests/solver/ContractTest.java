package org.pulsearray.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.tests.solver.Fixtures.LOOP;
import static org.pulsearray.tests.solver.Fixtures.RISE;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.design.SphereGrid;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Train;

/** Threads, progress, cancelling, warnings and refusals. */
class ContractTest {
    private static final Direction BEAM = Direction.ofDegrees(70, 90);

    private record Watcher(int threads, List<Double> reports) implements Monitor {
        Watcher(int threads) {
            this(threads, new CopyOnWriteArrayList<>());
        }

        @Override
        public boolean isCancelled() {
            return false;
        }

        @Override
        public void progress(double fraction) {
            reports.add(fraction);
        }
    }

    private static Problem line(int count, double spacing) {
        return new Problem(Fixtures.line(count, spacing, LOOP, BEAM, n -> 1 + n % 3), Fixtures.paperTrain());
    }

    @ParameterizedTest
    @CsvSource({"reference, 30", "fast, 5", "fast, 300"})
    void noBitDependsOnTheThreadsOrOnTheOtherDirections(String solver, int count) throws Exception {
        Problem problem = line(count, 0.004);
        var directions = Fixtures.cut(50, 40);
        Figures one = Figures.of(Fixtures.solve(solver, problem), directions, new Watcher(1));
        Figures five = Figures.of(Fixtures.solve(solver, problem), directions, new Watcher(5));
        assertEquals(one.total(), five.total());
        assertArrayEquals(one.energy(), five.energy());
        assertArrayEquals(one.fidelity(), five.fidelity());

        Figures alone = Figures.of(solver, problem, directions.subList(37, 38));
        assertEquals(one.directivity(37), alone.directivity(0));
        assertEquals(one.fidelity()[37], alone.fidelity()[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "fast"})
    void progressRisesToOne(String solver) throws Exception {
        var watcher = new Watcher(1);
        Fixtures.solve(solver, line(4, 0.03)).pattern(Fixtures.cut(80, 40), watcher);
        assertEquals(watcher.reports().stream().sorted().toList(), watcher.reports());
        assertTrue(watcher.reports().stream().anyMatch(fraction -> fraction > 0.2 && fraction < 0.8));
        assertEquals(1, watcher.reports().getLast());
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "fast"})
    void aCancelledCallStopsAndTheSolutionStaysUsable(String solver) throws Exception {
        Problem problem = line(30, 0.01);
        PatternSolution solution = Fixtures.solve(solver, problem);
        var sphere = new SphereGrid(Math.toRadians(0.25));
        for (int patience : List.of(0, 100, 50_000)) {
            var asked = new AtomicInteger();
            Monitor monitor = () -> asked.incrementAndGet() > patience;
            assertThrows(CancellationException.class, () -> solution.pattern(sphere, monitor));
            assertTrue(asked.get() <= patience + monitor.threads(), "each thread stops at its next question");
        }
        assertThrows(CancellationException.class, () -> solution.waveform(BEAM, () -> true));
        assertArrayEquals(
                Figures.of(solver, problem, List.of(BEAM)).energy(),
                Figures.of(solution, List.of(BEAM), Monitor.NONE).energy());
    }

    @ParameterizedTest
    @CsvSource({"reference, 1.2", "reference, 2.5", "fast, 1.2", "fast, 2.5"})
    void aPulseThatIsTooSharpGetsAResultAndAWarning(String solver, double power) throws Exception {

        var solution = Fixtures.solve(solver, Fixtures.single(LOOP, Train.of(Fixtures.monocycle(RISE, power))));
        Figures figures = Figures.of(solution, List.of(BEAM), Monitor.NONE);
        assertTrue(Double.isFinite(figures.directivity(0)));
        assertEquals(1, figures.fidelity()[0], 1e-3);
        assertTrue(solution.warnings().getFirst().startsWith("The pulse is too sharp for the tolerance of 0.01 dB"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "fast"})
    void aProblemPastTheLimitsIsRefusedWithItsSize(String solver) {
        Problem huge = line(20_000, 5);
        String message = assertThrows(SolverException.class, () -> Fixtures.solve(solver, huge))
                .getMessage();
        assertTrue(message.matches(".* lasts \\d+ ns, which takes [\\d,]+ samples .* the limit is .*array.*"), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "fast"})
    void anArrayThatCannotRadiateIsRefused(String solver) {
        var silent = new Problem(Fixtures.line(3, 0.1, LOOP, BEAM, _ -> 0), Fixtures.paperTrain());
        var opposed = new Problem(Fixtures.line(2, 0, LOOP, BEAM, n -> 1 - 2 * n), Fixtures.paperTrain());
        for (Problem problem : List.of(silent, opposed)) {
            var refusal = assertThrows(SolverException.class, () -> Figures.of(solver, problem, List.of(BEAM)));
            assertTrue(refusal.getMessage().startsWith("Nothing radiates"), refusal.getMessage());
        }
    }
}
