package org.pulsearray.plot.figure;

import java.util.Arrays;
import org.pulsearray.model.units.Ticks;

/**
 * A linear scale. It runs backwards if {@code from} is the greater end.
 *
 * @param unit empty for a plain number; an axis in {@link #DEGREES} gets ticks such as 30 and 90
 * @param note what the title adds after the unit, such as a convention; may be empty
 */
public record Axis(String name, String unit, String note, double from, double to) {
    public static final String DEGREES = "°";

    private static final double[] ANGLE_STEPS = {15, 30, 45, 60, 90, 180};
    private static final double MARGIN = 0.06;

    /** Ends that are equal, or not finite, are moved apart. */
    public Axis {
        if (!Double.isFinite(from) || !Double.isFinite(to)) {
            from = 0;
            to = 1;
        } else if (Math.abs(to - from) <= 1e-10 * Math.abs(from)) {
            double margin = from == 0 ? 1 : Math.abs(from) * MARGIN;
            from -= margin;
            to += margin;
        }
    }

    public Axis(String name, String unit, double from, double to) {
        this(name, unit, "", from, to);
    }

    /** An axis from the least to the greatest finite value. */
    public static Axis spanning(String name, String unit, double[]... values) {
        var range = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Axis(name, unit, range.getMin(), range.getMax());
    }

    /** This axis with some room at both ends. */
    public Axis padded() {
        return part(-MARGIN, 1 + MARGIN);
    }

    public Axis noted(String text) {
        return new Axis(name, unit, text, from, to);
    }

    public Axis named(String newName, String newUnit) {
        return new Axis(newName, newUnit, note, from, to);
    }

    public Axis between(double start, double end) {
        return new Axis(name, unit, note, start, end);
    }

    /** The stretch between two fractions of this axis. */
    public Axis part(double start, double end) {
        return between(at(start), at(end));
    }

    public String title() {
        return name + (unit.isEmpty() ? "" : " (" + unit + ")") + (note.isEmpty() ? "" : ", " + note);
    }

    public double at(double fraction) {
        return fraction == 1 ? to : from + fraction * (to - from);
    }

    public double fraction(double value) {
        return (value - from) / (to - from);
    }

    /** The round step that gives at most about so many intervals. */
    public double step(double intervals) {
        double wish = Math.abs(to - from) / Math.max(2, intervals);
        return unit.equals(DEGREES) && wish > 10
                ? Arrays.stream(ANGLE_STEPS)
                        .filter(step -> step >= wish)
                        .findFirst()
                        .orElse(Ticks.step(wish))
                : Ticks.step(wish);
    }

    public double[] ticks(double step) {
        return Ticks.between(Math.min(from, to), Math.max(from, to), step);
    }
}
