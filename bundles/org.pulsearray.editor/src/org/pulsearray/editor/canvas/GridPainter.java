package org.pulsearray.editor.canvas;

import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.Rectangle;
import org.pulsearray.editor.elements.Bounds;
import org.pulsearray.editor.elements.Coordinate;
import org.pulsearray.model.units.Ticks;
import org.pulsearray.plot.Palette;
import org.pulsearray.solver.api.Vector3;

/** The grid, the axes and the scale. A flat view has numbered edges; the 3D view has a scale bar. */
final class GridPainter {
    private static final double LEAST_GAP = 34;
    private static final double TRIAD = 24;

    private final Camera camera;
    private final CoordinatePlane plane;
    private final boolean flat;
    private final Palette palette;
    private final double step;
    private final AxisUnit unit;
    /** The part of the plane that the grid covers. */
    private final Bounds patch;

    GridPainter(Scene scene, CoordinatePlane plane, boolean flat, Palette palette) {
        this.camera = scene.camera();
        this.plane = plane;
        this.flat = flat;
        this.palette = palette;
        step = step(camera);
        unit = AxisUnit.ofLength(step);
        Rectangle area = camera.area();
        Vector3 floor = scene.box().least();
        Bounds sight = Bounds.around(
                List.of(0, 1, 2, 3),
                corner -> camera.pointAt(
                        area.x + corner % 2 * area.width, area.y + corner / 2 * area.height, plane, floor));
        patch = flat ? sight : around(scene.box(), sight);
    }

    /** The metres between the fine lines of the grid. */
    static double fineStep(Camera camera) {
        double step = step(camera);
        return step / (Ticks.step(1.01 * step) > 2.2 * step ? 4 : 5);
    }

    void paintLines(PixelBuffer raster) {
        if (flat) {
            rule(raster, fineStep(camera), Palette.mix(palette.background(), palette.grid(), 0.35));
        }
        rule(raster, step, palette.grid());
        int colour = Palette.mix(palette.grid(), palette.axis(), 0.55);
        double reach = camera.focus().length() + (camera.area().width + camera.area().height) / camera.scale();
        for (Coordinate axis : Coordinate.values()) {
            if (!flat || axis != plane.normal) {
                line(raster, axis.unit().times(flat ? -reach : 0), axis.unit().times(reach), colour);
            }
        }
    }

    void paintLabels(OverlayPen pen) {
        if (flat) {
            numberEdges(pen);
        } else {
            paintTriad(pen);
            paintScaleBar(pen);
        }
    }

    private static double step(Camera camera) {
        return Ticks.step(LEAST_GAP / camera.scale());
    }

    /** Whole squares under the array, as far as they are in sight. */
    private Bounds around(Bounds array, Bounds sight) {
        Vector3 least = sight.least();
        Vector3 most = sight.most();
        for (Coordinate axis : new Coordinate[] {plane.across, plane.up}) {
            least = axis.with(
                    least, step * Math.floor(Math.max(axis.of(least), axis.of(array.least()) - step / 2) / step));
            most = axis.with(most, step * Math.ceil(Math.min(axis.of(most), axis.of(array.most()) + step / 2) / step));
        }
        return new Bounds(least, most);
    }

    private void rule(PixelBuffer raster, double gap, int colour) {
        for (Coordinate axis : new Coordinate[] {plane.across, plane.up}) {
            for (double value : ticks(axis, gap)) {
                line(raster, axis.with(patch.least(), value), axis.with(patch.most(), value), colour);
            }
        }
    }

    private double[] ticks(Coordinate axis, double gap) {
        return Ticks.between(axis.of(patch.least()), axis.of(patch.most()), gap);
    }

    private void line(PixelBuffer raster, Vector3 from, Vector3 to, int colour) {
        raster.hairline(camera.x(from), camera.y(from), camera.x(to), camera.y(to), colour);
    }

    private void numberEdges(OverlayPen pen) {
        Rectangle area = camera.area();
        int bottom = area.y + area.height;
        int right = area.x + area.width;
        pen.frame(area.x, area.y, area.width, area.height, Palette.mix(palette.grid(), palette.axis(), 0.4));
        int widest = DoubleStream.of(ticks(plane.across, step))
                .mapToInt(value -> pen.width(unit.number(value)))
                .max()
                .orElse(0);
        for (double value : ticks(plane.across, step * Math.ceil((widest + 10) / (step * camera.scale())))) {
            double x = camera.x(plane.across.unit().times(value));
            if (x + pen.width(unit.number(value)) / 2.0 <= right + 6) {
                pen.text(unit.number(value), x, bottom + 3, 0.5, 0, palette.mutedText());
            }
        }
        pen.text(unit.title(plane.across.symbol()), right + 12, bottom + 3, 0, 0, palette.text());
        for (double value : ticks(plane.up, step)) {
            double y = camera.y(plane.up.unit().times(value));
            if (y > area.y + 1.5 * pen.lineHeight() && y < bottom - 4) {
                // A long number runs into the plot rather than off the canvas.
                pen.text(
                        unit.number(value),
                        Math.max(area.x - 5, pen.width(unit.number(value))),
                        y,
                        1,
                        0.5,
                        palette.mutedText());
            }
        }
        String title = unit.title(plane.up.symbol());
        pen.text(title, Math.max(area.x - 5, pen.width(title) + 2), area.y, 1, 0, palette.text());
    }

    private void paintTriad(OverlayPen pen) {
        double x = TRIAD + 14;
        double y = camera.area().y + camera.area().height - TRIAD;
        for (Coordinate axis : Coordinate.values()) {
            double dx = axis.of(camera.right());
            double dy = -axis.of(camera.up());
            pen.line(x, y, x + TRIAD * dx, y + TRIAD * dy, 1, palette.mutedText());
            pen.text(axis.symbol(), x + (TRIAD + 8) * dx, y + (TRIAD + 8) * dy, 0.5, 0.55, palette.text());
        }
    }

    private void paintScaleBar(OverlayPen pen) {
        Rectangle area = camera.area();
        double right = area.x + area.width;
        double left = right - step * camera.scale();
        double y = area.y + area.height + 11;
        pen.line(left, y, right, y, 1, palette.text());
        pen.line(left, y - 3, left, y + 3, 1, palette.text());
        pen.line(right, y - 3, right, y + 3, 1, palette.text());
        pen.text(unit.number(step) + " " + unit.symbol(), right + 8, y, 0, 0.5, palette.text());
        pen.text("Grid in " + plane, left - 12, y, 1, 0.5, palette.mutedText());
    }
}
