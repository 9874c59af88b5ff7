package org.pulsearray.plot.figure;

/** One set of data in a figure. Its label names it in the legend and in the columns of a CSV file. */
public sealed interface Layer
        permits Curve, HeatMap, Layer.Markers, Layer.Band, Layer.Bars, Layer.Dots, Layer.Traces, Layer.Rule {
    String label();

    /** The shaded area between two curves. NaN in either leaves a gap. */
    record Band(String label, ColourRole ink, double[] x, double[] low, double[] high) implements Layer {}

    /** A histogram, with one edge more than it has heights. */
    record Bars(String label, ColourRole ink, double[] edges, double[] heights) implements Layer {}

    /**
     * Points that are not joined.
     *
     * @param radii in pixels; none for the usual size
     */
    record Dots(String label, ColourRole ink, double[] x, double[] y, double[] radii) implements Layer {
        public Dots(String label, ColourRole ink, double[] x, double[] y) {
            this(label, ink, x, y, new double[0]);
        }
    }

    /** Places that the figure points out: rings on them, or else arrowheads above them. */
    record Markers(String label, boolean rings, double[] x, double[] y) implements Layer {}

    /** Many faint curves over one x, as in an eye diagram. */
    record Traces(String label, ColourRole ink, double[] x, double[][] y) implements Layer {}

    /** A dashed line across the plot, such as a limit. With an empty label it stays out of the legend. */
    record Rule(String label, ColourRole ink, boolean vertical, double at) implements Layer {}
}
