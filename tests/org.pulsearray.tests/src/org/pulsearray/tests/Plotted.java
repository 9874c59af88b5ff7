package org.pulsearray.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Checks the numbers of a plot. */
public final class Plotted {
    private Plotted() {}

    /** The y at an x that must be among the points. */
    public static double at(double[] x, double[] y, double place) {
        return y[
                IntStream.range(0, x.length)
                        .filter(i -> Math.abs(x[i] - place) < 1e-6)
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("Nothing is plotted at " + place))];
    }

    /** Holds a great circle at φ = 90° to the reference case of that name. */
    public static void assertCut(String name, double[] theta, double[] directivity, double[] fidelity)
            throws Exception {
        List<double[]> rows = Files.readAllLines(Checkout.data("reference/" + name + "/expected.csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Plotted::number)
                        .toArray())
                .filter(row -> row[1] % 180 == 90 && row[3] > -15)
                .toList();
        assertTrue(rows.size() > 20, "The case has only " + rows.size() + " directions on the cut");
        for (double[] row : rows) {
            double place = row[1] == 90 ? row[0] : -row[0];
            assertEquals(row[3], at(theta, directivity, place), 0.01, "directivity at " + place);
            assertEquals(row[4], at(theta, fidelity, place), 0.001, "fidelity at " + place);
        }
    }

    private static double number(String text) {
        return text.matches(".*\\d") ? Double.parseDouble(text) : Double.NaN;
    }
}
