package org.pulsearray.plot.figure;

/**
 * A line through points in order of x. A y of NaN is a gap, and an infinite one runs off the scale.
 *
 * @param group what tells curves of one label apart, such as the design; may be empty
 * @param onSecond whether it is read against the figure's second axis
 */
public record Curve(String label, String group, ColourRole ink, Dash dash, boolean onSecond, double[] x, double[] y)
        implements Layer {
    public Curve(String label, ColourRole ink, double[] x, double[] y) {
        this(label, "", ink, Dash.SOLID, false, x, y);
    }

    public Curve dashed(Dash pattern) {
        return new Curve(label, group, ink, pattern, onSecond, x, y);
    }

    public Curve onSecondAxis() {
        return new Curve(label, group, ink, dash, true, x, y);
    }
}
