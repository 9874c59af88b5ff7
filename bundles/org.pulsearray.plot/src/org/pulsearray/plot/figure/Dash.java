package org.pulsearray.plot.figure;

/** The pattern of a line. */
public enum Dash {
    SOLID(),
    DASHED(6, 4),
    DOTTED(2, 3),
    DASH_DOT(8, 3, 2, 3),
    DASH_DOT_DOT(8, 3, 2, 3, 2, 3);

    private final int[] lengths;

    Dash(int... lengths) {
        this.lengths = lengths;
    }

    /** Drawn and blank stretches in turn, in pixels; none for a solid line. */
    public int[] lengths() {
        return lengths.clone();
    }
}
