package org.pulsearray.exchange.table;

/** What a user can say about a table that does not speak for itself. */
public enum Choice {
    ENCODING("Encoding"),

    DECIMAL_MARK("Decimal mark"),
    SHEET("Sheet"),
    COLUMNS("Columns"),
    LENGTH_UNIT("Length unit"),
    DELAY_UNIT("Delay unit"),
    WEIGHT_UNIT("Weight unit"),
    ANGLE_UNIT("Angle unit"),
    TIME_UNIT("Time unit"),
    PHASE_FREQUENCY("Phase frequency"),
    SAMPLE_INTERVAL("Sample interval"),
    CHANNEL("Channel");

    private final String label;

    Choice(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
