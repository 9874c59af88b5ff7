package org.pulsearray.design.response;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Phasor;

/** The delay that, once it is taken out, leaves a tabulated spectrum turning least from one frequency to the next. */
final class BulkDelay {
    /**
     * A step Δf tells a delay only to within 1 / Δf. A real one is seldom negative, so this share of that lies ahead.
     */
    private static final double CAUSAL = 0.35;

    private static final int ITERATIONS = 8;

    private BulkDelay() {}

    /** The median step, in hertz; infinite for one frequency. */
    static double usualStep(double[] frequencies) {
        double[] steps = IntStream.range(1, frequencies.length)
                .mapToDouble(i -> frequencies[i] - frequencies[i - 1])
                .sorted()
                .toArray();
        return steps.length == 0 ? Double.POSITIVE_INFINITY : steps[(steps.length - 1) / 2];
    }

    /** Whether the step after a frequency is about the usual one. */
    static boolean isUsual(double[] frequencies, int index, double usual) {
        return Math.abs((frequencies[index + 1] - frequencies[index]) / usual - 1) < 0.1;
    }

    /**
     * In seconds.
     *
     * @param turns for each frequency but the last, the next value times the conjugate of its own
     * @param near what to choose the nearest of the delays that fit alike
     */
    static double of(double[] frequencies, Phasor[] turns, OptionalDouble near) {
        double usual = usualStep(frequencies);
        var sum = new Phasor(0, 0);
        double steps = 0;
        double weights = 0;
        for (int i = 0; i < turns.length; i++) {
            if (isUsual(frequencies, i, usual)) {
                sum = sum.plus(turns[i]);
                steps += turns[i].magnitude() * (frequencies[i + 1] - frequencies[i]);
                weights += turns[i].magnitude();
            }
        }
        if (weights == 0) {
            return near.orElse(0);
        }
        double period = weights / steps;
        double delay = -Math.atan2(sum.imaginary(), sum.real()) / (2 * Math.PI) * period;
        delay += period * Math.rint((near.orElse(CAUSAL * period) - delay) / period);
        return refined(frequencies, turns, delay);
    }

    /** Gauss–Newton steps over all pairs, for steps that are uneven. */
    private static double refined(double[] frequencies, Phasor[] turns, double start) {
        double delay = start;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double slope = 0;
            double curvature = 0;
            for (int i = 0; i < turns.length; i++) {
                double step = 2 * Math.PI * (frequencies[i + 1] - frequencies[i]);
                slope += step * turns[i].times(Phasor.polar(1, step * delay)).imaginary();
                curvature += step * step * turns[i].magnitude();
            }
            delay -= slope / curvature;
        }
        return delay;
    }
}
