package org.pulsearray.plot.draw;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.plot.Palette;
import org.pulsearray.plot.draw.Pen.Stroke;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Dash;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.Layer;
import org.pulsearray.plot.figure.PlotPoint;
import org.pulsearray.plot.figure.XyFigure;

/** The inside of a Cartesian plot, without its axes. */
public final class XyBody implements PlotArea {
    private final XyFigure figure;
    private final CartesianAxes plane;
    private final Palette palette;
    private final boolean withCurves;
    private @Nullable Raster colours;

    /** @param withCurves false where the chart draws the curves, as its series */
    public XyBody(XyFigure figure, CartesianAxes plane, Palette palette, boolean withCurves) {
        this.figure = figure;
        this.plane = plane;
        this.palette = palette;
        this.withCurves = withCurves;
    }

    @Override
    public void paint(Pen pen) {
        pen.clipped(plane.box(), () -> figure.layers().forEach(layer -> paint(pen, layer)));
        pen.line(new Stroke(palette.axis(), 1), plane.box().outline());
        if (withCurves) {
            annotate(pen);
        }
    }

    @Override
    public void annotate(Pen pen) {
        for (Layer layer : figure.layers()) {
            if (layer instanceof Layer.Markers markers) {
                pen.clipped(
                        plane.box(),
                        () -> IntStream.range(0, markers.x().length)
                                .forEach(i -> Marks.marker(
                                        pen,
                                        palette,
                                        markers,
                                        plane.pixelX(markers.x()[i]),
                                        plane.pixelY(markers.y()[i]))));
            }
        }
    }

    @Override
    public void mark(Pen pen, PlotPoint spot) {
        Box box = plane.box();
        boolean pastTheTurn =
                figure.x().unit().equals(Axis.DEGREES) && spot.x() > figure.x().to();
        double x = plane.pixelX(pastTheTurn ? spot.x() - 360 : spot.x());
        double y = plane.pixelY(spot.y());
        if (Double.isNaN(y)) {
            Marks.cursor(pen, palette, x, box.top(), x, box.bottom());
        } else if (Double.isNaN(x)) {
            Marks.cursor(pen, palette, box.left(), y, box.right(), y);
        } else {
            Marks.ring(pen, palette, x, y);
        }
    }

    @Override
    public Optional<PlotPoint> pick(double x, double y) {
        Box box = plane.box();
        return Optional.of(new PlotPoint(
                plane.x().at(Math.clamp((x - box.left()) / box.width(), 0, 1)),
                plane.y().at(Math.clamp((box.bottom() - y) / box.height(), 0, 1))));
    }

    private void paint(Pen pen, Layer layer) {
        switch (layer) {
            case Curve curve -> {
                if (withCurves) {
                    line(pen, Marks.stroke(curve, palette), curve.x(), curve.y(), plane.axisOf(curve));
                }
            }
            case HeatMap heat -> {
                // The corners of a square map are no directions at all, and stay blank.
                if (!figure.square()) {
                    pen.fill(Marks.UNDEFINED, 1, plane.box().outline());
                }
                pen.image(colours(heat, pen), plane.box());
            }
            case Layer.Band band -> band(pen, band);
            case Layer.Bars bars -> bars(pen, bars);
            case Layer.Dots dots ->
                IntStream.range(0, dots.x().length)
                        .filter(i -> Double.isFinite(dots.x()[i] + dots.y()[i]))
                        .forEach(i -> pen.fill(
                                dots.ink().in(palette),
                                1,
                                Pen.circle(
                                        plane.pixelX(dots.x()[i]),
                                        plane.pixelY(dots.y()[i]),
                                        dots.radii().length == 0 ? Marks.DOT : dots.radii()[i])));
            case Layer.Traces traces -> {
                double opacity = Math.clamp(2.5 / Math.sqrt(traces.y().length), 0.1, 0.9);
                var stroke = new Stroke(traces.ink().in(palette), 1.2, Dash.SOLID, opacity);
                for (double[] y : traces.y()) {
                    line(pen, stroke, traces.x(), y, plane.y());
                }
            }
            case Layer.Rule rule -> rule(pen, rule);
            case Layer.Markers _ -> {
                // They lie over the curves.
            }
        }
    }

    private Raster colours(HeatMap heat, Pen pen) {
        Raster known = colours;
        if (known == null) {
            known = figure.square()
                    ? DiscImage.of(heat, plane, pen.density())
                    : HeatImage.of(heat, plane, pen.density());
            colours = known;
        }
        return known;
    }

    private void line(Pen pen, Stroke stroke, double[] x, double[] y, Axis up) {
        for (CurveSegment run :
                CurveSegment.visible(x, y, plane.x(), up, plane.box().width() * pen.density())) {
            double[] points = plane.pixels(run, up);
            if (points.length == 2) {
                Marks.dot(pen, stroke.colour(), points[0], points[1]);
            } else {
                pen.line(stroke, points);
            }
        }
    }

    private void band(Pen pen, Layer.Band band) {
        double[] defined = IntStream.range(0, band.x().length)
                .mapToDouble(i -> Math.min(band.low()[i], band.high()[i]))
                .toArray();
        for (int[] stretch : CurveSegment.stretches(defined, 0, defined.length)) {
            double[] points = new double[4 * (stretch[1] - stretch[0])];
            for (int i = stretch[0]; i < stretch[1]; i++) {
                int out = 2 * (i - stretch[0]);
                int back = points.length - 2 - out;
                points[out] = plane.pixelX(band.x()[i]);
                points[out + 1] = plane.pixelY(band.high()[i]);
                points[back] = points[out];
                points[back + 1] = plane.pixelY(band.low()[i]);
            }
            pen.fill(band.ink().in(palette), Marks.SHADE, points);
        }
    }

    private void bars(Pen pen, Layer.Bars bars) {
        for (int i = 0; i < bars.heights().length; i++) {
            double left = plane.pixelX(bars.edges()[i]);
            double top = plane.pixelY(bars.heights()[i]);
            if (bars.heights()[i] > 0) {
                var bar = new Box(left + 0.5, top, plane.pixelX(bars.edges()[i + 1]) - left - 1, plane.pixelY(0) - top);
                pen.fill(bars.ink().in(palette), Marks.BAR_SHADE, bar.outline());
            }
        }
    }

    private void rule(Pen pen, Layer.Rule rule) {
        var stroke = new Stroke(rule.ink().in(palette), 1, Dash.DASHED, 1);
        Box box = plane.box();
        if (!Double.isFinite(rule.at())) {
            return;
        }
        if (rule.vertical()) {
            pen.line(stroke, plane.pixelX(rule.at()), box.top(), plane.pixelX(rule.at()), box.bottom());
        } else {
            pen.line(stroke, box.left(), plane.pixelY(rule.at()), box.right(), plane.pixelY(rule.at()));
        }
    }
}
