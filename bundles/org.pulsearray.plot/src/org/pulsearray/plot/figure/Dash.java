package org.pulsearray.plot.figure;

/** The pattern of a line. */
public enum Dash {
    SOLID(),
    /** A wide line for others to lie on. */
    BROAD(),
    DASHED(6, 4),
    DOTTED(2, 3),
    DASH_DOT(8, 3, 2, 3),
    DASH_DOT_DOT(8, 3, 2, 3, 2, 3);

    private final int[] lengths;

    Dash(int... lengths) {
        this.lengths = lengths;
    }

    /** In pixels. */
    public double width() {
        return this == BROAD ? 4 : this == SOLID ? 1.6 : 1.3;
    }

    /** Drawn and blank stretches in turn, in pixels; none for a solid line. */
    public int[] lengths() {
        return lengths.clone();
    }
}
