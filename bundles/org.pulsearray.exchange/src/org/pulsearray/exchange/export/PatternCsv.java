package org.pulsearray.exchange.export;

import java.io.IOException;
import java.nio.file.Path;
import org.pulsearray.results.frequency.FrequencyPattern;
import org.pulsearray.solving.PatternResult;

/** The pattern as a table, one row for each direction in the order in which they were asked for. */
public final class PatternCsv {
    private PatternCsv() {}

    public static void write(PatternResult result, Path file) throws IOException {
        Datasets.of(result).writeCsv(file);
    }

    public static void write(FrequencyPattern pattern, Path file) throws IOException {
        Datasets.of(pattern).writeCsv(file);
    }
}
