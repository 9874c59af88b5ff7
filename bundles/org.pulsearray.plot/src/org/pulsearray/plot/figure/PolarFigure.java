package org.pulsearray.plot.figure;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Curves whose x is an angle in degrees and whose y is a radius.
 *
 * @param angle a full turn
 * @param fromTop whether angles run clockwise from the top, as θ does, or anticlockwise from the right, as φ does
 * @param second another radial scale, for curves that ask for it
 */
public record PolarFigure(
        String title,
        Axis angle,
        boolean fromTop,
        Axis radius,
        @Nullable Axis second,
        List<Curve> layers) implements Figure {
    public PolarFigure {
        layers = List.copyOf(layers);
    }
}
