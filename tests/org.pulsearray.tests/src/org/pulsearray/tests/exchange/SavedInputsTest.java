package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.tests.Checkout;

/** One layout and one pulse, as instruments and spreadsheets save them, give the reference model's pattern. */
class SavedInputsTest {
    private static final Path EXPECTED = Checkout.data("reference/line8-steered30-upright/expected.csv");
    private static final Tables.Tolerance TOLERANCE = new Tables.Tolerance(0.01, 0.001, 0.01);

    @TempDir
    Path folder;

    static Stream<Path> layouts() throws IOException {
        return Files.list(Checkout.data("inputs/positions")).sorted();
    }

    static Stream<Path> waveforms() throws IOException {
        return Files.list(Checkout.data("inputs/waveforms")).sorted();
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void layoutGivesTheReferencePattern(Path file) throws IOException {
        var tables = new Tables(folder);
        tables.create("--positions", file, "--steer", "30,90").assertSuccess();
        tables.assertPattern(EXPECTED, 40, 40, TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("waveforms")
    void waveformGivesTheReferencePattern(Path file) throws IOException {
        var tables = new Tables(folder);
        assertEquals(
                "",
                tables.create("--waveform", file, "--steer", "30,90")
                        .assertSuccess()
                        .err());
        tables.assertPattern(EXPECTED, 40, 40, TOLERANCE);
    }
}
