package org.pulsearray.plot.figure;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A closed surface around the origin. Both layers have φ from 0° to 360° as x and θ from 0° to 180° as y.
 *
 * @param radius its scale runs from the origin to the greatest radius
 * @param colour on the same grid
 */
public record SurfaceFigure(String title, HeatMap radius, HeatMap colour) implements Figure {
    @Override
    public List<HeatMap> layers() {
        return List.of(colour);
    }

    @Override
    public Figure relabelled(String newTitle, UnaryOperator<Axis> change) {
        return new SurfaceFigure(newTitle, radius.rescaled(change), colour.rescaled(change));
    }
}
