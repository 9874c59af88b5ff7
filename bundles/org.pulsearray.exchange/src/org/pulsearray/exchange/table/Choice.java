package org.pulsearray.exchange.table;

/** What a user can say about a table that does not speak for itself. */
public enum Choice {
    ENCODING,
    DECIMAL_MARK,
    SHEET,
    COLUMNS,
    LENGTH_UNIT,
    DELAY_UNIT,
    WEIGHT_UNIT,
    ANGLE_UNIT,
    TIME_UNIT,
    PHASE_FREQUENCY,
    SAMPLE_INTERVAL,
    CHANNEL,
    CURVE
}
