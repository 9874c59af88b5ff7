package org.pulsearray.plot.draw;

import java.util.Objects;
import java.util.Optional;
import org.pulsearray.model.units.Ticks;
import org.pulsearray.plot.Palette;
import org.pulsearray.plot.draw.Pen.Anchor;
import org.pulsearray.plot.draw.Pen.Stroke;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Layer;
import org.pulsearray.plot.figure.PlotPoint;
import org.pulsearray.plot.figure.PolarFigure;

/** A polar plot. Its radial scales stand beside the disc, where no curve can hide them. */
public final class PolarBody implements PlotArea {
    private static final int SPOKE_DEGREES = 30;

    private final PolarFigure figure;
    private final Palette palette;
    private final Box box;
    private final Box window;
    private final Box disc;
    private final double radius;

    public PolarBody(PolarFigure figure, Viewpoint view, Box box, Palette palette, double em) {
        this.figure = figure;
        this.palette = palette;
        this.box = box;
        Box room = box.inset(4.5 * em, 0, 4.5 * em, 1.6 * em);
        Box home = room.inset(3.2 * em, 1.5 * em, 3.2 * em, 1.5 * em).square();
        window = view.isZoomed()
                ? room
                : new Box(home.left() - 3.2 * em, room.top(), home.width() + 6.4 * em, room.height());
        Box whole = view.whole(room);
        radius = home.width() / 2 / view.up().length();
        disc = new Box(whole.centreX() - radius, whole.centreY() - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void paint(Pen pen) {
        TickedAxis rings = ruler(figure.radius(), pen);
        pen.clipped(window, () -> {
            paintGrid(pen, rings);
            figure.curves().forEach(curve -> paintCurve(pen, curve));
            for (Layer layer : figure.layers()) {
                if (layer instanceof Layer.Markers markers) {
                    paintMarkers(pen, markers);
                }
            }
        });
        paintScale(pen, rings, false);
        Axis second = figure.second();
        if (second != null) {
            paintScale(pen, ruler(second, pen), true);
        }
        String caption = pen.fitted(figure.angle().title(), box.width());
        pen.text(caption, box.centreX(), box.bottom() - 0.7 * pen.em(), Anchor.MIDDLE, palette.text());
    }

    @Override
    public void mark(Pen pen, PlotPoint spot) {
        pen.clipped(window, () -> Marks.cursor(pen, palette, spoke(spot.x())));
    }

    @Override
    public Optional<PlotPoint> pick(double x, double y) {
        double right = x - disc.centreX();
        double up = disc.centreY() - y;
        double degrees = Math.toDegrees(figure.fromTop() ? Math.atan2(right, up) : Math.atan2(up, right));
        return Optional.of(new PlotPoint(
                degrees < figure.angle().from() ? degrees + 360 : degrees,
                figure.radius().at(Math.hypot(right, up) / radius)));
    }

    private TickedAxis ruler(Axis axis, Pen pen) {
        return new TickedAxis(
                axis, axis.step(Math.min(radius / (1.4 * pen.em()), 5 * disc.height() / box.height() + 2)));
    }

    private void paintGrid(Pen pen, TickedAxis rings) {
        var faint = new Stroke(palette.grid(), 1);
        for (double tick : rings.ticks()) {
            pen.line(
                    faint,
                    Pen.circle(
                            disc.centreX(),
                            disc.centreY(),
                            radius * rings.axis().fraction(tick)));
        }
        for (double angle = figure.angle().to(); angle > figure.angle().from(); angle -= SPOKE_DEGREES) {
            pen.line(faint, spoke(angle));
            String label = Ticks.label(angle % 360) + Axis.DEGREES;
            double x = x(angle, radius + 0.6 * pen.em() + pen.width(label) / 2);
            pen.text(label, x, y(angle, radius + 0.95 * pen.em()), Anchor.MIDDLE, palette.mutedText());
        }
        pen.line(new Stroke(palette.axis(), 1), Pen.circle(disc.centreX(), disc.centreY(), radius));
    }

    private void paintCurve(Pen pen, Curve curve) {
        Axis scale = curve.onSecond() ? Objects.requireNonNull(figure.second()) : figure.radius();
        for (int[] stretch : CurveSegment.stretches(curve.y(), 0, curve.y().length)) {
            double[] points = new double[2 * (stretch[1] - stretch[0])];
            for (int i = stretch[0]; i < stretch[1]; i++) {
                double distance = radius * Math.clamp(scale.fraction(curve.y()[i]), 0, 1);
                points[2 * (i - stretch[0])] = x(curve.x()[i], distance);
                points[2 * (i - stretch[0]) + 1] = y(curve.x()[i], distance);
            }
            pen.line(Marks.stroke(curve, palette), points);
        }
    }

    private void paintMarkers(Pen pen, Layer.Markers markers) {
        for (int i = 0; i < markers.x().length; i++) {
            double distance = radius * figure.radius().fraction(markers.y()[i]);
            if (distance > 0) {
                Marks.marker(pen, palette, markers, x(markers.x()[i], distance), y(markers.x()[i], distance));
            }
        }
    }

    /** The scale runs up and down from the height of the centre. */
    private void paintScale(Pen pen, TickedAxis ruler, boolean right) {
        int colour = TickedAxis.ink(figure, right).in(palette);
        double top = Math.max(disc.top(), window.top() + pen.em() / 2);
        double bottom = Math.min(disc.bottom(), window.bottom() - pen.em() / 2);
        double edge = right ? window.right() : window.left();
        pen.line(new Stroke(palette.axis(), 1), edge, top, edge, bottom);
        for (double tick : ruler.ticks()) {
            double offset = radius * ruler.axis().fraction(tick);
            boolean mirrored = offset > 0.6 * pen.em();
            for (int side = -1; side <= (mirrored ? 1 : -1); side += 2) {
                double y = disc.centreY() + side * offset;
                if (y >= top - 0.5 && y <= bottom + 0.5) {
                    ruler.paintTick(pen, window, right, tick, y, colour, palette);
                }
            }
        }
        ruler.paintTitle(pen, window, right, colour);
    }

    private double[] spoke(double degrees) {
        return new double[] {disc.centreX(), disc.centreY(), x(degrees, radius), y(degrees, radius)};
    }

    private double x(double degrees, double distance) {
        return disc.centreX() + distance * Math.cos(onPage(degrees));
    }

    private double y(double degrees, double distance) {
        return disc.centreY() - distance * Math.sin(onPage(degrees));
    }

    private double onPage(double degrees) {
        return Math.toRadians(figure.fromTop() ? 90 - degrees : degrees);
    }
}
