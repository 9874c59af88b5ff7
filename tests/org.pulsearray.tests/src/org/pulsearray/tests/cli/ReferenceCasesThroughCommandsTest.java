package org.pulsearray.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;

/** The expected values come from an independent NumPy model. */
class ReferenceCasesThroughCommandsTest {
    private static final int ENERGY = 2;
    private static final int DIRECTIVITY = 3;
    private static final int FIDELITY = 4;

    static Stream<Arguments> cases() {
        return Stream.of(Checkout.data("reference").toFile().list())
                .sorted()
                .flatMap(name -> Stream.of(Arguments.of(name, "reference"), Arguments.of(name, "fast")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void newThenSolveMeetsTheTolerances(String name, String solver, @TempDir Path out) throws IOException {
        Path folder = Checkout.data("reference").resolve(name);
        JsonObject description = json(folder.resolve("case.json"));
        Path project = out.resolve("case.parray");
        List<Object> words = new ArrayList<>(List.of("new", project));
        description
                .getAsJsonArray("new")
                .forEach(word -> words.add(
                        word.getAsString().endsWith(".csv") ? folder.resolve(word.getAsString()) : word.getAsString()));
        Cli.run(words.toArray()).assertSuccess();
        Cli.run("solve", project, "--directions", folder.resolve("expected.csv"), "--solver", solver, "--out", out)
                .assertSuccess();

        List<double[]> expected = rows(folder.resolve("expected.csv"));
        List<double[]> actual = rows(out.resolve("pattern.csv"));
        assertEquals(expected.size(), actual.size());
        double peak =
                expected.stream().mapToDouble(row -> row[DIRECTIVITY]).max().orElseThrow();
        for (int i = 0; i < expected.size(); i++) {
            assertRow(expected.get(i), actual.get(i), peak);
        }

        JsonObject summary = json(out.resolve("summary.json"));
        double energy = description.get("radiated_energy_J").getAsDouble();
        assertEquals(energy, summary.get("radiated_energy_J").getAsDouble(), 1e-3 * energy);
        assertTrue(summary.get("peak_directivity_dB").getAsDouble() > peak - 0.01);
        assertEquals(solver, summary.get("solver").getAsString());
        assertTrue(summary.get("solve_seconds").getAsDouble() > 0);
    }

    private static void assertRow(double[] expected, double[] actual, double peak) {
        String place = Arrays.toString(expected) + " against " + Arrays.toString(actual);
        assertTrue(expected[0] == actual[0] && expected[1] == actual[1], place);
        if (expected[DIRECTIVITY] >= peak - 40) {
            assertEquals(0, 10 * Math.log10(actual[ENERGY] / expected[ENERGY]), 0.01, place);
            assertEquals(expected[DIRECTIVITY], actual[DIRECTIVITY], 0.01, place);
            assertEquals(expected[FIDELITY], actual[FIDELITY], 0.001, place);
        } else {
            assertTrue(actual[DIRECTIVITY] <= peak - 39, place);
            assertEquals(Double.isNaN(expected[FIDELITY]), Double.isNaN(actual[FIDELITY]), place);
        }
    }

    private static List<double[]> rows(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        assertTrue(lines.getFirst().startsWith("theta_deg,phi_deg,energy_J_per_sr,directivity_dB,fidelity"));
        return lines.stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static JsonObject json(Path file) throws IOException {
        return new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .create()
                .fromJson(Files.readString(file), JsonObject.class);
    }
}
