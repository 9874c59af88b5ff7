package org.pulsearray.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.UncheckedIOException;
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

    private record Tolerance(double withinDecibels, double decibels, double fidelity) {
        static final Tolerance USUAL = new Tolerance(40, 0.01, 0.001);

        static Tolerance of(JsonObject stated) {
            return stated == null
                    ? USUAL
                    : new Tolerance(
                            stated.get("within_dB").getAsDouble(),
                            stated.get("dB").getAsDouble(),
                            stated.get("fidelity").getAsDouble());
        }

        /** Of the radiated energy, as a share. */
        double energy() {
            return equals(USUAL) ? 1e-3 : Math.pow(10, decibels / 10) - 1;
        }
    }

    static Stream<Arguments> cases() {
        return Stream.of("reference", "cases")
                .flatMap(
                        group -> Stream.of(Checkout.data(group).toFile().list()).map(name -> group + "/" + name))
                .filter(ReferenceCasesThroughCommandsTest::isPatternCase)
                .sorted()
                .flatMap(name -> Stream.of(Arguments.of(name, "reference"), Arguments.of(name, "fast")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void newThenSolveMeetsTheTolerances(String name, String solver, @TempDir Path out) throws IOException {
        Path folder = Checkout.data(name);
        JsonObject description = json(folder.resolve("case.json"));
        Path project = out.resolve("case.parray");
        List<Object> words = new ArrayList<>(List.of("new", project));
        description
                .getAsJsonArray("new")
                .forEach(word -> words.add(
                        Files.exists(folder.resolve(word.getAsString()))
                                ? folder.resolve(word.getAsString())
                                : word.getAsString()));
        Cli.run(words.toArray()).assertSuccess();
        Cli.run("solve", project, "--directions", folder.resolve("expected.csv"), "--solver", solver, "--out", out)
                .assertSuccess();

        var tolerance = Tolerance.of(description.getAsJsonObject("tolerance"));
        List<double[]> expected = rows(folder.resolve("expected.csv"));
        List<double[]> actual = rows(out.resolve("pattern.csv"));
        assertEquals(expected.size(), actual.size());
        double peak =
                expected.stream().mapToDouble(row -> row[DIRECTIVITY]).max().orElseThrow();
        for (int i = 0; i < expected.size(); i++) {
            assertRow(expected.get(i), actual.get(i), peak, tolerance);
        }

        JsonObject summary = json(out.resolve("summary.json"));
        double energy = description.get("radiated_energy_J").getAsDouble();
        assertEquals(energy, summary.get("radiated_energy_J").getAsDouble(), tolerance.energy() * energy);
        assertTrue(summary.get("peak_directivity_dB").getAsDouble() > peak - tolerance.decibels());
        assertEquals(solver, summary.get("solver").getAsString());
        assertTrue(summary.get("solve_seconds").getAsDouble() > 0);
    }

    /** Links and near fields have cases of other kinds. */
    private static boolean isPatternCase(String name) {
        Path expected = Checkout.data(name).resolve("expected.csv");
        try {
            return Files.exists(expected) && Files.readString(expected).startsWith("theta_deg");
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    private static void assertRow(double[] expected, double[] actual, double peak, Tolerance tolerance) {
        String place = Arrays.toString(expected) + " against " + Arrays.toString(actual);
        assertTrue(expected[0] == actual[0] && expected[1] == actual[1], place);
        if (expected[DIRECTIVITY] >= peak - tolerance.withinDecibels()) {
            assertEquals(0, 10 * Math.log10(actual[ENERGY] / expected[ENERGY]), tolerance.decibels(), place);
            assertEquals(expected[DIRECTIVITY], actual[DIRECTIVITY], tolerance.decibels(), place);
            assertEquals(expected[FIDELITY], actual[FIDELITY], tolerance.fidelity(), place);
        } else {
            assertTrue(actual[DIRECTIVITY] <= peak - tolerance.withinDecibels() + 1, place);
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
