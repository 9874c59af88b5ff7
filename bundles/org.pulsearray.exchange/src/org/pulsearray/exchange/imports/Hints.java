package org.pulsearray.exchange.imports;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the user says about the content of a table.
 *
 * @param columns from left to right, in the place of the header's names; none to go by the header
 * @param units for columns that have none
 * @param phaseFrequency in hertz: where an element table's phases hold
 * @param sampleInterval in seconds, for a waveform that has no times
 * @param channel the name of a waveform's channel, or its number from 1
 */
public record Hints(
        List<Column> columns,
        Map<ColumnMeasure, String> units,
        OptionalDouble phaseFrequency,
        OptionalDouble sampleInterval,
        @Nullable String channel) {
    public static final Hints NONE =
            new Hints(List.of(), Map.of(), OptionalDouble.empty(), OptionalDouble.empty(), null);
}
