package org.pulsearray.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.design.Frame;
import org.pulsearray.design.response.PatternResponses;
import org.pulsearray.design.response.TabulatedResponse;
import org.pulsearray.model.CosineElement;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModulatedPulse;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Environment;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.FeedFilter;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.Pose;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.ClosedFormTables;

/** Every kind of element, feed and environment, against what tests/oracle/make_problems.py has stored. */
class OracleProblemsTest {
    record Kind(String type, Double exponent, double[][] vertices) {}

    record Shape(Double sigma, int order, double rise, double power, double carrier) {}

    record Placed(double[] position, double[] normal, double roll, double weight, double delay, double phase) {}

    record Stored(
            String name,
            Kind kind,
            boolean ground,
            boolean cable,
            Shape pulse,
            double[] times,
            double[] amplitudes,
            List<Placed> elements,
            double[][] directions,
            @SerializedName("radiated_energy_J") double total,
            @SerializedName("energy_J_per_sr") double[] energy,
            double[] fidelity) {}

    static Stream<Arguments> problems() throws IOException {
        return Stream.of(new Gson().fromJson(Files.readString(Checkout.data("oracle/problems.json")), Stored[].class))
                .flatMap(stored ->
                        Stream.of("fast", "reference").map(id -> Arguments.of(id, Named.of(stored.name(), stored))));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void meetsTheTolerancesAndTheWaveformCarriesTheEnergy(String solver, Stored stored) throws Exception {
        List<Direction> directions = Stream.of(stored.directions())
                .map(angles -> Direction.ofDegrees(angles[0], angles[1]))
                .toList();
        PatternSolution solution = Fixtures.solve(solver, problem(stored));
        Figures.of(solution, directions, Monitor.NONE)
                .assertMatches(new Figures(stored.total(), stored.energy(), stored.fidelity()));
        assertEquals(1, solution.waveform(directions.getFirst(), Monitor.NONE).energy() / stored.energy()[0], 2e-3);
        assertEquals(List.of(), solution.warnings());
    }

    /** The model's reference element is its first. Here it goes last, so that the choice of reference is tried too. */
    private static Problem problem(Stored stored) {
        ElementResponse response = response(stored.kind());
        Optional<FeedFilter> filter = stored.cable() ? Optional.of(ClosedFormTables.cable()) : Optional.empty();
        var elements = new ArrayList<ArrayElement>();
        for (Placed one : stored.elements().reversed()) {
            Pose pose =
                    Frame.of(vector(one.normal()), Math.toRadians(one.roll())).pose(vector(one.position()));
            elements.add(new ArrayElement(
                    "" + elements.size(), pose, response, new Feed(one.weight(), one.delay(), one.phase(), filter)));
        }
        List<Train.Firing> firings = IntStream.range(0, stored.times().length)
                .mapToObj(m -> new Train.Firing(stored.times()[m], stored.amplitudes()[m]))
                .toList();
        return Problem.of(elements, new Train(pulse(stored.pulse()), firings))
                .withReference(elements.size() - 1)
                .withEnvironment(stored.ground() ? Environment.GROUND_PLANE : Environment.FREE_SPACE);
    }

    private static ElementResponse response(Kind kind) {
        if (kind.vertices() != null) {
            return new WireChain(
                    Stream.of(kind.vertices()).map(OracleProblemsTest::vector).toList(), 0);
        }
        if (kind.type().equals("table")) {
            return TabulatedResponse.of(ClosedFormTables.antenna(AngleGrid.sphere(24, 45), 51));
        }
        if (kind.exponent() == null) {
            return PatternResponses.of(ModelFactory.eINSTANCE.createIsotropicElement());
        }
        CosineElement cosine = ModelFactory.eINSTANCE.createCosineElement();
        cosine.setExponent(kind.exponent());
        return PatternResponses.of(cosine);
    }

    private static Pulse pulse(Shape shape) {
        if (shape.sigma() != null) {
            return Fixtures.gaussian(shape.sigma(), shape.order() == 2);
        }
        ModulatedPulse burst = ModelFactory.eINSTANCE.createModulatedPulse();
        burst.setFrequency(shape.carrier());
        return Fixtures.pulse(burst, shape.rise(), shape.power());
    }

    private static Vector3 vector(double[] numbers) {
        return new Vector3(numbers[0], numbers[1], numbers[2]);
    }
}
