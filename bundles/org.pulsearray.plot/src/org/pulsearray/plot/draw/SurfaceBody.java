package org.pulsearray.plot.draw;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.pulsearray.model.units.Ticks;
import org.pulsearray.plot.Palette;
import org.pulsearray.plot.draw.Pen.Anchor;
import org.pulsearray.plot.draw.Pen.Stroke;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.PlotPoint;
import org.pulsearray.plot.figure.SurfaceFigure;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Vector3;

/** A surface with the three axes and the equator of its greatest radius. */
public final class SurfaceBody implements PlotArea {
    private static final double AXIS_LENGTH = 1.15;
    private static final int PIECES = 180;

    private final SurfaceFigure figure;
    private final Palette palette;
    private final Box box;
    private final Box window;
    private final Projection camera;
    private final SurfaceImage image;

    public SurfaceBody(SurfaceFigure figure, Viewpoint view, Box box, Palette palette, double em, double density) {
        this.figure = figure;
        this.palette = palette;
        this.box = box;
        Box room = box.inset(0, 0, 0, 1.6 * em);
        Box whole = view.whole(room);
        double scale =
                (room.square().width() / 2 - em) / AXIS_LENGTH / view.up().length();
        camera = Projection.of(view, whole.centreX(), whole.centreY(), Math.max(1, scale));
        Box seen = view.isZoomed() ? room : room.square();
        window = new Box((int) seen.left(), (int) seen.top(), (int) seen.width(), (int) seen.height());
        image = new SurfaceImage(figure, camera, window, density);
    }

    @Override
    public void paint(Pen pen) {
        pen.image(image.raster(), window);
        pen.clipped(window, () -> {
            paintVisible(pen, palette.axis(), part -> new Direction(Math.PI / 2, 2 * Math.PI * part).unit());
            paintAxis(pen, Vector3.X, "x");
            paintAxis(pen, Vector3.Y, "y");
            paintAxis(pen, Vector3.Z, "z");
        });
        Axis scale = figure.radius().scale();
        String caption = "Radius: " + scale.title() + ", " + Ticks.label(scale.from()) + " at the centre to "
                + Ticks.label(scale.to()) + " at the ring";
        double y = box.bottom() - 0.7 * pen.em();
        pen.text(pen.fitted(caption, box.width()), box.centreX(), y, Anchor.MIDDLE, palette.text());
    }

    @Override
    public void mark(Pen pen, PlotPoint spot) {
        Vector3 unit = Direction.ofDegrees(spot.y(), spot.x()).unit();
        Vector3 tip = camera.project(unit.times(AXIS_LENGTH));
        pen.clipped(window, () -> {
            paintVisible(pen, palette.text(), part -> unit.times(AXIS_LENGTH * part));
            if (!image.hides(tip)) {
                Marks.ring(pen, palette, tip.x(), tip.y());
            }
        });
    }

    @Override
    public Optional<PlotPoint> pick(double x, double y) {
        int point = image.pointAt(x, y);
        HeatMap grid = figure.radius();
        return point < 0
                ? Optional.empty()
                : Optional.of(new PlotPoint(grid.x()[point % grid.x().length], grid.y()[point / grid.x().length]));
    }

    private void paintAxis(Pen pen, Vector3 unit, String name) {
        paintVisible(pen, palette.mutedText(), part -> unit.times(AXIS_LENGTH * part));
        Vector3 label = camera.project(unit.times(AXIS_LENGTH + 0.6 * pen.em() / camera.scale()));
        if (!image.hides(label)) {
            pen.text(name, label.x(), label.y(), Anchor.MIDDLE, palette.text());
        }
    }

    /** Draws what the surface does not hide of a path from 0 to 1. */
    private void paintVisible(Pen pen, int colour, DoubleFunction<Vector3> path) {
        var visible = DoubleStream.builder();
        for (int piece = 0; piece <= PIECES; piece++) {
            Vector3 point = camera.project(path.apply(piece / (double) PIECES));
            boolean hidden = image.hides(point);
            if (!hidden) {
                visible.add(point.x()).add(point.y());
            }
            if (hidden || piece == PIECES) {
                pen.line(new Stroke(colour, 1), visible.build().toArray());
                visible = DoubleStream.builder();
            }
        }
    }
}
