package org.pulsearray.plot.figure;

import java.util.function.UnaryOperator;
import org.pulsearray.plot.ColourMap;

/**
 * Values on a grid, shown as colours. NaN is a gap.
 *
 * @param scale the colour bar; values beyond it get its end colours
 * @param x the centres of the columns, ascending
 * @param y the centres of the rows, ascending
 * @param values row after row
 * @param smooth whether to interpolate between the points, or to show each as a cell
 */
public record HeatMap(Axis scale, ColourMap colours, double[] x, double[] y, double[] values, boolean smooth)
        implements Layer {
    @Override
    public String label() {
        return scale.name();
    }

    public double value(int row, int column) {
        return values[row * x.length + column];
    }

    HeatMap rescaled(UnaryOperator<Axis> change) {
        return new HeatMap(change.apply(scale), colours, x, y, values, smooth);
    }
}
