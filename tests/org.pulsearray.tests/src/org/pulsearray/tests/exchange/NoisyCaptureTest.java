package org.pulsearray.tests.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.tests.Checkout;

/** An 8-bit capture with noise, an offset and rounded time stamps, imported with no options. */
class NoisyCaptureTest {
    /** How far below the peak, in dB, the main beam reaches, and the tops of the largest sidelobes lie. */
    private static final double MAIN_BEAM = 3;

    private static final double LARGEST_LOBES = 7;

    @TempDir
    Path folder;

    /** The noise is a share of the peak; smoothing is the number of samples over which the instrument averages it. */
    @ParameterizedTest
    @CsvSource({
        "1, 2e-12, 371, 0.01, 1", "2, 2e-12, 371, 0.01, 1", "3, 2e-12, 20000, 0.01, 1", "4, 3.90625e-12, 2000, 0.01, 1",
        "5, 6.25e-12, 1000, 0.01, 1", "6, 1e-11, 500, 0.01, 1", "7, 5e-13, 4000, 0.01, 8", "8, 2e-12, 1000, 0, 1"
    })
    void givesTheCleanPulsesPattern(int seed, double step, int count, double noise, int smoothing) throws Exception {
        var random = new Random(seed);
        double[] white = random.doubles(count + smoothing)
                .map(_ -> random.nextGaussian())
                .toArray();
        double level = 2.5 / 256;
        double onset = count < 400 ? 20 * step : 0.4 * count * step;
        var lines = new ArrayList<>(List.of("TIME,CH1"));
        for (int i = 0; i < count; i++) {
            double error = noise * Arrays.stream(white, i, i + smoothing).sum() / Math.sqrt(smoothing);
            double volts = 0.4 * level * Math.rint((MonocycleSamples.at(i * step - onset) + 0.07 + error) / level);
            lines.add(String.format(Locale.ROOT, "%.3e,%.5f", i * step + 1e-9, volts));
        }
        var tables = new Tables(folder);
        for (String steering : List.of("30", "90")) {
            tables.create("--waveform", tables.file(lines.toArray(String[]::new)), "--steer", steering + ",90")
                    .assertSuccess();
            String reference = steering.equals("30") ? "line8-steered30-upright" : "line8-broadside-upright";
            tables.assertPattern(
                    Checkout.data("reference/" + reference + "/expected.csv"),
                    MAIN_BEAM,
                    LARGEST_LOBES,
                    new Tables.Tolerance(0.2, 0.02, 0.5));
        }
    }
}
