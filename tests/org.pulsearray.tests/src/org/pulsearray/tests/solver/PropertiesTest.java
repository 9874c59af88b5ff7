package org.pulsearray.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Vector3;

/** What must hold for any problem, tried on seeded ones. */
class PropertiesTest {
    static IntStream manySeeds() {
        return IntStream.range(0, Integer.getInteger("pulsearray.seeds", 40));
    }

    static Stream<Arguments> solversAndSeeds() {
        return IntStream.range(100, 104)
                .boxed()
                .flatMap(seed -> Stream.of(Arguments.of("reference", seed), Arguments.of("fast", seed)));
    }

    @ParameterizedTest
    @MethodSource("manySeeds")
    void fastAgreesWithReference(int seed) throws Exception {
        var random = new RandomProblems(seed);
        Problem problem = random.problem(100);
        var directions = random.directions(8);
        Figures.of("fast", problem, directions).assertMatches(Figures.of("reference", problem, directions));
    }

    @ParameterizedTest
    @MethodSource("solversAndSeeds")
    void aFarOriginChangesNothing(String solver, int seed) throws Exception {
        var random = new RandomProblems(seed);
        Problem problem = random.problem(30);
        Vector3 shift = random.unit().times(5000);
        var moved = problem.radiators().stream()
                .map(at -> new Radiator(at.position().plus(shift), at.wires(), at.weight(), at.delay() + 1e-5))
                .toList();
        var directions = random.directions(5);
        Figures.of(solver, new Problem(moved, problem.train()), directions)
                .assertMatches(Figures.of(solver, problem, directions), 0.1);
    }

    @ParameterizedTest
    @MethodSource("solversAndSeeds")
    void thePatternTurnsWithTheArray(String solver, int seed) throws Exception {
        var random = new RandomProblems(seed);
        Problem problem = random.problem(30);
        UnaryOperator<Vector3> turn = random.rotation();
        var directions = random.directions(5);
        var turned = directions.stream()
                .map(at -> Direction.of(turn.apply(at.unit())))
                .toList();
        Figures.of(solver, new Problem(mapped(problem.radiators(), turn, 1), problem.train()), turned)
                .assertMatches(Figures.of(solver, problem, directions));
    }

    /** With all times and lengths s times as long, ∂t A keeps its size and lasts s times as long. */
    @ParameterizedTest
    @MethodSource("solversAndSeeds")
    void energyGrowsWithTheScaleOfTime(String solver, int seed) throws Exception {
        double scale = 37;
        var random = new RandomProblems(seed);
        var twin = new RandomProblems(seed);
        Train train = random.train(random.pulse(1));
        Train slow = twin.train(twin.pulse(scale));
        List<Radiator> radiators = random.radiators(12);
        var directions = random.directions(5);
        Figures.of(solver, new Problem(mapped(radiators, at -> at.times(scale), scale), slow), directions)
                .assertMatches(Figures.of(solver, new Problem(radiators, train), directions)
                        .times(scale));
    }

    /** The total comes from pairs of elements and the pattern from spectra, so each checks the other. */
    @ParameterizedTest
    @MethodSource("fewSeeds")
    void theTotalIsTheIntegralOfThePattern(int seed) throws Exception {
        var random = new RandomProblems(seed);
        var compact = random.radiators(6).stream()
                .map(at -> new Radiator(at.position().times(0.1), at.wires(), at.weight(), at.delay()))
                .toList();
        var solution = Fixtures.solve("fast", new Problem(compact, random.train(random.pulse(1))));
        int rows = 48;
        var rule = new GaussIntegratorFactory().legendre(rows);
        var directions = IntStream.range(0, 2 * rows * rows)
                .mapToObj(i -> new Direction(Math.acos(rule.getPoint(i % rows)), Math.PI * (i / rows) / rows))
                .toList();
        Figures figures = Figures.of(solution, directions, Monitor.NONE);
        double integral = IntStream.range(0, directions.size())
                .mapToDouble(i -> figures.energy()[i] * rule.getWeight(i % rows) * Math.PI / rows)
                .sum();
        assertEquals(1, integral / figures.total(), 5e-4);
    }

    static IntStream fewSeeds() {
        return manySeeds().filter(seed -> seed % 5 == 0);
    }

    private static List<Radiator> mapped(List<Radiator> radiators, UnaryOperator<Vector3> map, double slower) {
        return radiators.stream()
                .map(at -> new Radiator(
                        map.apply(at.position()),
                        RandomProblems.moved(at.wires(), map),
                        at.weight(),
                        at.delay() * slower))
                .toList();
    }
}
