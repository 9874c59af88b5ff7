package org.pulsearray.plot.figure;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A Cartesian plot.
 *
 * @param second the axis on the right, for curves that ask for it
 * @param square whether the plot area must be as wide as it is high
 */
public record XyFigure(
        String title, Axis x, Axis y, @Nullable Axis second, List<Layer> layers, boolean square) implements Figure {
    public XyFigure {
        layers = List.copyOf(layers);
    }

    public XyFigure(String title, Axis x, Axis y, List<Layer> layers) {
        this(title, x, y, null, layers, false);
    }

    @Override
    public Figure relabelled(String newTitle, UnaryOperator<Axis> change) {
        Axis right = second;
        return new XyFigure(
                newTitle,
                change.apply(x),
                change.apply(y),
                right == null ? null : change.apply(right),
                layers.stream()
                        .map(layer -> layer instanceof HeatMap heat ? heat.rescaled(change) : layer)
                        .toList(),
                square);
    }
}
