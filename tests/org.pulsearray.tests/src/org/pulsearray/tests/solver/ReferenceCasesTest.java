package org.pulsearray.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;
import org.pulsearray.tests.Checkout;

/** The stored results of an independent model, put to the solvers directly. */
class ReferenceCasesTest {
    static Stream<Arguments> cases() {
        return Arrays.stream(Checkout.data("reference").toFile().list((_, name) -> !name.contains(".")))
                .sorted()
                .flatMap(name -> Stream.of(Arguments.of("reference", name), Arguments.of("fast", name)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void meetsTheTolerances(String solver, String name) throws Exception {
        Path folder = Checkout.data("reference/" + name);
        JsonObject json = JsonParser.parseString(Files.readString(folder.resolve("case.json")))
                .getAsJsonObject();
        List<double[]> rows = table(folder.resolve("expected.csv"));
        var expected = new Figures(
                json.get("radiated_energy_J").getAsDouble(),
                rows.stream().mapToDouble(row -> row[2]).toArray(),
                rows.stream().mapToDouble(row -> row[4]).toArray());
        var directions =
                rows.stream().map(row -> Direction.ofDegrees(row[0], row[1])).toList();

        Figures figures = Figures.of(solver, problem(folder, json), directions);

        figures.assertMatches(expected);
        for (int i = 0; i < rows.size(); i++) {
            if (Double.isNaN(expected.fidelity()[i])) {
                assertEquals(0, figures.energy()[i], "null " + i);
                assertEquals(Double.NaN, figures.fidelity()[i], "null " + i);
            }
        }
    }

    private static Problem problem(Path folder, JsonObject json) throws Exception {
        Map<String, String> flags = new HashMap<>();
        var words = json.getAsJsonArray("new");
        for (int i = 0; i < words.size(); i += 2) {
            flags.put(words.get(i).getAsString().substring(2), words.get(i + 1).getAsString());
        }
        WireChain wires = flags.get("element").equals("dipole")
                ? Fixtures.dipole(Quantity.LENGTH.parse(flags.get("length")), vector(numbers(flags.get("axis"))))
                : Fixtures.rhombus(
                        Quantity.LENGTH.parse(flags.get("side")),
                        Math.toDegrees(Quantity.ANGLE.parse(flags.get("opening"))),
                        vector(numbers(flags.get("normal"))));
        double[] steer = numbers(flags.getOrDefault("steer", "0,0"));
        Vector3 beam = flags.containsKey("steer")
                ? Direction.ofDegrees(steer[0], steer[1]).unit()
                : Vector3.ZERO;
        var radiators = new ArrayList<Radiator>();
        for (double[] row : table(folder.resolve("positions.csv"))) {
            double delay = beam.dot(vector(row)) / FreeSpace.C + row[4] * 1e-12;
            radiators.add(new Radiator(vector(row), wires, row[3], delay));
        }
        Train train = Fixtures.train(
                Fixtures.monocycle(Quantity.TIME.parse(flags.get("rise")), Double.parseDouble(flags.get("power"))),
                Integer.parseInt(flags.get("pulses")),
                Quantity.TIME.parse(flags.get("period")),
                _ -> 1);
        return new Problem(radiators, train);
    }

    private static List<double[]> table(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(ReferenceCasesTest::numbers)
                .toList();
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
    }

    private static Vector3 vector(double[] numbers) {
        return new Vector3(numbers[0], numbers[1], numbers[2]);
    }
}
