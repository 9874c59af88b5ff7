package org.pulsearray.plot.results;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.results.PatternValues;

/** Levels against the highest of their kind in a plot. */
final class RelativeLevels {
    /** Of the range, so that the frame does not hide the peak. */
    private static final double HEADROOM = 0.05;

    private RelativeLevels() {}

    static PatternValues of(PatternValues pattern) {
        var values = new HashMap<>(pattern.values());
        values.replaceAll((measure, levels) -> isLevel(measure.unit()) ? belowPeak(levels) : levels);
        return new PatternValues(pattern.x(), pattern.y(), values);
    }

    static Axis of(Axis axis, double range, boolean framed) {
        return isLevel(axis.unit())
                ? new Axis(
                        "Relative " + axis.name().toLowerCase(Locale.ROOT), "dB", -range, framed ? HEADROOM * range : 0)
                : axis;
    }

    private static double[] belowPeak(double[] levels) {
        double peak = Arrays.stream(levels).filter(Double::isFinite).max().orElse(0);
        return Arrays.stream(levels).map(level -> level - peak).toArray();
    }

    private static boolean isLevel(String unit) {
        return unit.startsWith("dB");
    }
}
