package org.pulsearray.tests.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;

/** Plots at one frequency and across the band, against the array factor of a uniform line. */
class FrequencyFiguresTest {
    private static final String LINE = "--element isotropic --count 16 --spacing 0.6lambda --pulse modulated --rise"
            + " 600ps --power 12 --frequency 6.5GHz --steer 60,0 --steering phase";

    @TempDir
    Path folder;

    private Outcome plot(String array, String flags) {
        Path project = folder.resolve("array.parray");
        Cli.run(Stream.concat(Stream.of("new", project, "--force"), Stream.of(array.split(" ")))
                        .toArray())
                .assertSuccess();
        return Cli.run(Stream.concat(
                        Stream.of("plot", project, "--out", folder.resolve("plot.csv")), Stream.of(flags.split(" ")))
                .toArray());
    }

    private List<double[]> rows() throws IOException {
        return Files.readAllLines(folder.resolve("plot.csv")).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** |Σ exp(j n u)|² over Σ Σ cos((m − n) ψ) sinc((m − n) k d), for the steering phase ψ. */
    private static double directivity(double theta, double gigahertz) {
        double spacing = 2 * Math.PI * 0.6 * gigahertz / 6.5;
        double steering = 2 * Math.PI * 0.6 * 0.5;
        double peak = 16;
        double mean = 16;
        for (int lag = 1; lag < 16; lag++) {
            peak += 2 * (16 - lag) * Math.cos(lag * (spacing * Math.cos(Math.toRadians(theta)) - steering));
            mean += 2 * (16 - lag) * Math.cos(lag * steering) * Math.sin(lag * spacing) / (lag * spacing);
        }
        return peak / mean;
    }

    @Test
    void aCutAtOneFrequencyIsTheArrayFactor() throws IOException {
        plot(LINE, "--frequency 7.5GHz --phi 0 --show directivity,co-polar").assertSuccess();
        assertTrue(rows().size() > 700);
        for (double[] row : rows()) {
            assertEquals(directivity(row[0], 7.5), Math.pow(10, row[1] / 10), 2e-3, Arrays.toString(row));
            assertEquals(directivity(row[0], 7.5), Math.pow(10, row[2] / 10), 2e-3, Arrays.toString(row));
        }
    }

    /** The grating lobe comes in at 180° above 7.2 GHz. */
    @Test
    void theBandMapShowsSquintAndTheGratingLobe() throws IOException {
        plot(LINE, "--kind frequency-angle --phi 0").assertSuccess();
        List<double[]> rows = rows();
        assertEquals(5.099, rows.getFirst()[1], 0.001);
        assertEquals(7.901, rows.getLast()[1], 0.001);
        for (double[] row : rows) {
            assertEquals(directivity(row[0], row[1]), Math.pow(10, row[2] / 10), 4e-3, Arrays.toString(row));
        }
    }

    /** Two small loops along z, 0.6 λ apart at 6.5 GHz, have D = 3 / (1 + their mutual resistance) across both. */
    @Test
    void necGivesTheWholeBandFromOneSolve() throws IOException {
        plot(
                        LINE.replace("--element isotropic --count 16", "--side 0.3mm --count 2")
                                        .replace("60,0", "90,90")
                                + " --solver nec",
                        "--kind frequency-angle --phi 90")
                .assertSuccess();
        List<double[]> broadside = rows().stream().filter(row -> row[0] == 90).toList();
        assertEquals(97, broadside.size());
        for (double[] row : broadside) {
            double x = 2 * Math.PI * 0.6 * row[1] / 6.5;
            double mutual = 1.5 * (Math.sin(x) / x + Math.cos(x) / (x * x) - Math.sin(x) / (x * x * x));
            assertEquals(10 * Math.log10(3 / (1 + mutual)), row[2], 0.03, Arrays.toString(row));
        }
    }

    @Test
    void aQuantityOfTheOtherDomainIsRefused() {
        plot(LINE, "--show cross-polar").assertRefused("--frequency");
        plot(LINE, "--frequency 6GHz --show fidelity").assertRefused("sinusoid");
        plot(LINE, "--frequency 6GHz --kind waveform").assertRefused("--frequency does not apply");
        plot(LINE, "--frequency 6GHz --kind frequency-angle").assertRefused("--frequency does not apply");
        plot(LINE, "--kind frequency-angle --show fidelity").assertRefused("directivity or");
    }
}
