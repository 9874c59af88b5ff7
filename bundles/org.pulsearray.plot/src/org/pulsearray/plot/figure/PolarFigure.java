package org.pulsearray.plot.figure;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Curves and markers whose x is an angle in degrees and whose y is a radius.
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
        List<Layer> layers) implements Figure {
    public PolarFigure {
        layers = List.copyOf(layers);
    }

    @Override
    public Figure relabelled(String newTitle, UnaryOperator<Axis> change) {
        Axis right = second;
        return new PolarFigure(
                newTitle,
                change.apply(angle),
                fromTop,
                change.apply(radius),
                right == null ? null : change.apply(right),
                layers);
    }
}
