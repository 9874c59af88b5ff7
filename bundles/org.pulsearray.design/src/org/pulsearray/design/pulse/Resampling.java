package org.pulsearray.design.pulse;

import java.util.Arrays;
import org.pulsearray.model.units.Samples;

/** Puts a record with uneven times, such as a simulator's, on an even grid. */
final class Resampling {
    private static final int MOST_RESAMPLED = 1 << 22;
    private static final int STEPS_EXAMINED = 10_000;
    /** So few samples are the corners of a drawn shape, which needs a finer grid than their own. */
    private static final int FEW_STEPS = 48;
    /** Between steps as unlike as this a simulator has met a corner, which a parabola would overshoot. */
    private static final double CORNER = 4;

    private Resampling() {}

    /** Cubic Hermite interpolation, at a step as short as the shorter ones of the record. */
    static EvenRecord of(Samples times, Samples values) {
        int first = 0;
        int last = times.size() - 1;
        // A simulator may idle for long before and after the pulse.
        while (first + 4 < last && isIdle(values, first, 1)) {
            first++;
        }
        while (first + 4 < last && isIdle(values, last, -1)) {
            last--;
        }
        double[] steps = new double[Math.min(last - first, STEPS_EXAMINED)];
        for (int i = 0; i < steps.length; i++) {
            int at = first + (int) ((long) i * (last - first) / steps.length);
            steps[i] = times.get(at + 1) - times.get(at);
        }
        Arrays.sort(steps);
        double span = times.get(last) - times.get(first);
        double wanted = steps[steps.length / 4] / (steps.length < FEW_STEPS ? 8 : 1);
        int size = 1 + (int) Math.min(Math.max(MOST_RESAMPLED, last - first), Math.ceil(span / wanted));
        double step = span / (size - 1);
        double[] even = new double[size];
        int at = first;
        for (int i = 0; i < size; i++) {
            double time = times.get(first) + i * step;
            while (at + 1 < last && times.get(at + 1) < time) {
                at++;
            }
            double length = times.get(at + 1) - times.get(at);
            double x = (time - times.get(at)) / length;
            double rise = values.get(at + 1) - values.get(at);
            even[i] = values.get(at)
                    + x * rise
                    + x
                            * (1 - x)
                            * ((1 - x) * (slope(times, values, at) * length - rise)
                                    - x * (slope(times, values, at + 1) * length - rise));
        }
        return new EvenRecord(times.get(first), step, size, index -> even[index]);
    }

    private static boolean isIdle(Samples values, int index, int inward) {
        return values.get(index) == values.get(index + inward);
    }

    /** That of the parabola through a sample and its neighbours; at a corner, that of the longer step. */
    private static double slope(Samples times, Samples values, int index) {
        int before = Math.max(0, index - 1);
        int after = Math.min(times.size() - 1, index + 1);
        double left = times.get(index) - times.get(before);
        double right = times.get(after) - times.get(index);
        if (left == 0 || right == 0) {
            return (values.get(after) - values.get(before)) / (left + right);
        }
        double leftSlope = (values.get(index) - values.get(before)) / left;
        double rightSlope = (values.get(after) - values.get(index)) / right;
        double parabola = (leftSlope * right + rightSlope * left) / (left + right);
        if (Math.max(left, right) > CORNER * Math.min(left, right)) {
            double most = 3 * Math.abs(left > right ? leftSlope : rightSlope);
            return Math.clamp(parabola, -most, most);
        }
        return parabola;
    }
}
