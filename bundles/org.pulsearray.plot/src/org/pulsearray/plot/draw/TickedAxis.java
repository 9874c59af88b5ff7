package org.pulsearray.plot.draw;

import java.util.Arrays;
import java.util.List;
import org.pulsearray.model.units.Ticks;
import org.pulsearray.plot.Palette;
import org.pulsearray.plot.draw.Pen.Anchor;
import org.pulsearray.plot.draw.Pen.Stroke;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Figure;

/** An axis with the step of its ticks chosen. */
public record TickedAxis(Axis axis, double step) {
    static final double TICK = 4;

    /** Ticks far enough apart for labels that stand side by side. */
    public static TickedAxis horizontal(Axis axis, double pixels, double em) {
        var ruler = new TickedAxis(axis, axis.step(pixels / (4.2 * em)));
        int longest = ruler.longestLabel();
        return longest <= 5 ? ruler : new TickedAxis(axis, axis.step(pixels / (0.8 * longest * em)));
    }

    public static TickedAxis vertical(Axis axis, double pixels, double em) {
        return new TickedAxis(axis, axis.step(Math.min(10, pixels / (2.1 * em))));
    }

    /** Where two scales share a plot, each takes the colour of its curves, if they have only one. */
    public static ColourRole ink(Figure figure, boolean second) {
        List<ColourRole> inks = figure.curves().stream()
                .filter(curve -> curve.onSecond() == second)
                .map(Curve::ink)
                .distinct()
                .toList();
        return inks.size() == 1 && figure.curves().stream().anyMatch(Curve::onSecond)
                ? inks.getFirst()
                : ColourRole.TEXT;
    }

    /** In characters. */
    public int longestLabel() {
        return Arrays.stream(ticks())
                .mapToInt(tick -> Ticks.label(tick).length())
                .max()
                .orElse(0);
    }

    double[] ticks() {
        return axis.ticks(step);
    }

    /** The room that a vertical ruler takes beside its line, title included. */
    double breadth(Pen pen) {
        double labels = Arrays.stream(ticks())
                .map(tick -> pen.width(Ticks.label(tick)))
                .max()
                .orElse(0);
        return 2 * TICK + labels + 1.7 * pen.em();
    }

    /** Draws ticks, labels and title along the left or right edge of a box. */
    void paintBeside(Pen pen, Box box, boolean right, int colour, Palette palette) {
        for (double tick : ticks()) {
            paintTick(pen, box, right, tick, box.bottom() - axis.fraction(tick) * box.height(), colour, palette);
        }
        paintTitle(pen, box, right, colour);
    }

    void paintTick(Pen pen, Box box, boolean right, double tick, double y, int colour, Palette palette) {
        double edge = right ? box.right() : box.left();
        double outwards = right ? TICK : -TICK;
        pen.line(new Stroke(palette.axis(), 1), edge, y, edge + outwards, y);
        pen.text(Ticks.label(tick), edge + 2 * outwards, y, right ? Anchor.START : Anchor.END, colour);
    }

    void paintTitle(Pen pen, Box box, boolean right, int colour) {
        double offset = breadth(pen) - 0.7 * pen.em();
        String title = pen.fitted(axis.title(), box.height() + 3 * pen.em());
        pen.text(title, right ? box.right() + offset : box.left() - offset, box.centreY(), Anchor.UPRIGHT, colour);
    }

    void paintBelow(Pen pen, Box box, Palette palette) {
        for (double tick : ticks()) {
            double x = box.left() + axis.fraction(tick) * box.width();
            pen.line(new Stroke(palette.axis(), 1), x, box.bottom(), x, box.bottom() + TICK);
            pen.text(Ticks.label(tick), x, box.bottom() + TICK + 0.8 * pen.em(), Anchor.MIDDLE, palette.text());
        }
        String title = pen.fitted(axis.title(), box.width() + 6 * pen.em());
        pen.text(title, box.centreX(), box.bottom() + TICK + 2.3 * pen.em(), Anchor.MIDDLE, palette.text());
    }
}
