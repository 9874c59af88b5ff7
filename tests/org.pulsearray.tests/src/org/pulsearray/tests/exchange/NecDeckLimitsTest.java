package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;

class NecDeckLimitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "--frequency, 10MHz, loses its precision",
        "--wire-radius, 2mm, they touch",
        "--wire-radius, 0.15mm, shorter than two wire radii"
    })
    void aDeckOutsideTheLimitsIsWrittenWithAWarning(String flag, String value, String words) {
        String warnings = export(flag, value);
        assertTrue(warnings.contains(words), warnings);
        assertTrue(Files.exists(folder.resolve("a.nec")));
    }

    @Test
    void theDefaultAndTheAdvisedFrequencyDrawNoWarning() {
        assertEquals("", export("--threads", "1"));
        String advised = export("--frequency", "10MHz").replaceFirst("(?s).*Use (.*) or more.*", "$1");
        assertEquals("", export("--frequency", advised));
    }

    /** The paper's loop has segments of 0.28 mm, which is between two and eight of these radii. */
    @Test
    void stoutSegmentsGetTheExtendedKernel() throws IOException {
        assertEquals("", export("--wire-radius", "0.05mm"));
        assertTrue(Files.readAllLines(folder.resolve("a.nec")).contains("EK 0"));
    }

    private String export(String flag, String value) {
        Path paper = Checkout.example("line8-broadside-upright");
        return Cli.run("export", paper, "--nec", folder.resolve("a.nec"), flag, value)
                .assertSuccess()
                .err();
    }
}
