package org.pulsearray.plot.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a plot shows. A figure owns its arrays: nobody changes them afterwards. */
public sealed interface Figure permits XyFigure, PolarFigure, SurfaceFigure {
    String title();

    /** From back to front. */
    List<? extends Layer> layers();

    /** The same data under another title, with each axis and colour bar changed. */
    Figure relabelled(String newTitle, UnaryOperator<Axis> change);

    /** The layer that needs a colour bar. */
    default Optional<HeatMap> heat() {
        return layers().stream()
                .filter(HeatMap.class::isInstance)
                .map(HeatMap.class::cast)
                .findFirst();
    }

    default List<Curve> curves() {
        return layers().stream()
                .filter(Curve.class::isInstance)
                .map(Curve.class::cast)
                .toList();
    }
}
