package org.pulsearray.plot.draw;

import java.util.Objects;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.XyFigure;

/** The zoomed axes of a Cartesian figure, and the box that they span. */
public record CartesianAxes(Box box, Axis x, Axis y, Axis second) {
    public static CartesianAxes of(XyFigure figure, Viewpoint view, Box box) {
        Axis second = Objects.requireNonNullElse(figure.second(), figure.y());
        return new CartesianAxes(
                box,
                figure.x().part(view.across().start(), view.across().end()),
                figure.y().part(view.up().start(), view.up().end()),
                second.part(view.up().start(), view.up().end()));
    }

    public Axis axisOf(Curve curve) {
        return curve.onSecond() ? second : y;
    }

    double pixelX(double value) {
        return box.left() + x.fraction(value) * box.width();
    }

    double pixelY(double value) {
        return pixelY(value, y);
    }

    private double pixelY(double value, Axis axis) {
        return box.bottom() - Math.clamp(axis.fraction(value), -100, 100) * box.height();
    }

    double[] pixels(CurveSegment run, Axis up) {
        double[] points = new double[2 * run.x().length];
        for (int i = 0; i < run.x().length; i++) {
            points[2 * i] = pixelX(run.x()[i]);
            points[2 * i + 1] = pixelY(run.y()[i], up);
        }
        return points;
    }
}
