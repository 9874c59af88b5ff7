package org.pulsearray.solver.internal.energy;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.internal.CodeLags;
import org.pulsearray.solver.internal.CodeLags.Lag;
import org.pulsearray.solver.internal.ElementSpectrum;
import org.pulsearray.solver.internal.PreparedProblem;
import org.pulsearray.solver.internal.QuinticSpline;
import org.pulsearray.solver.internal.SizeLimits;
import org.pulsearray.solver.internal.SmoothFunction;

/**
 * The two integrals of the current's autocorrelation R that the mutual terms need, from the power spectrum by the
 * Wiener–Khinchin theorem. {@link #charges} is ∫ R, and {@link #currents} is −R′, the integral of the autocorrelation
 * of dI/dt.
 */
final class CurrentCorrelations {
    /** The spectrum fades between these shares of the edge, because a sudden end would ring for ever. */
    private static final double FADE = 0.3;

    private static final int MOST_NODES = 1 << 20;

    private final double step;
    private final double duration;
    private final double support;
    private final double range;
    private final List<Lag> lags;
    private final double[][] derivatives;

    /** @param edge the highest frequency to count, in rad/s */
    CurrentCorrelations(PreparedProblem setup, double edge, double tolerance, double reach, Monitor monitor)
            throws SolverException {
        Pulse pulse = setup.train().pulse();
        duration = pulse.end() - pulse.start();
        // A burst's spectrum ends so steeply that a fade about the edge would reach into its band.
        double middle = Math.max(
                edge, Math.min(setup.spectrum().limit(), setup.spectrum().edge(tolerance) / (1 - FADE)));
        // The third derivative of a quintic is off by about (ω step)³ / 120.
        double smooth = Math.cbrt(120 * tolerance) / setup.spectrum().fieldMoment(3, edge);
        double needed = 2 * duration / Math.min(smooth, Math.PI / ((1 + FADE) * middle));
        SizeLimits.requireSamples(
                "The pulse", duration, needed / 2, MOST_NODES, "Shorten the pulse, or lower the accuracy.");
        int size = Integer.highestOneBit((int) needed) * 2;
        step = 2 * duration / size;
        range = setup.sources().spread() + 2 * reach;
        lags = CodeLags.of(setup.train(), range + duration, monitor);
        support = lags.getLast().time() + duration;
        derivatives = derivatives(pulse, middle, size, monitor);
    }

    /** For one pulse, ∫ R and its first four derivatives from −duration to +duration, from the spectrum. */
    private double[][] derivatives(Pulse pulse, double edge, int size, Monitor monitor) {
        double spacing = Math.PI / duration;
        double[] power = new double[(int) Math.min(size / 2, (1 + FADE) * edge / spacing + 1)];
        for (int k = 0; k < power.length; k++) {
            monitor.checkCancelled();
            double past = Math.clamp((k * spacing / edge - 1) / FADE, -1, 1);
            double fade = 0.5 - past * (15 - past * past * (10 - 3 * past * past)) / 16;
            power[k] = ElementSpectrum.power(pulse, k * spacing) * fade / duration;
        }
        double[][] result = new double[5][size + 1];
        for (int order = 0; order < result.length; order++) {
            monitor.checkCancelled();
            double[][] data = new double[2][size];
            for (int k = 1; k < power.length; k++) {
                data[0][k] = power[k] * Math.pow(k * spacing, order - 1);
            }
            FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
            // The derivatives of sin run through cos, −sin and −cos; the transform gives cos and −sin.
            double[] part = data[1 - order % 2];
            double sign = order % 4 == 0 || order == 3 ? -1 : 1;
            for (int i = 0; i <= size; i++) {
                double steady = order == 0 ? i * step - duration : order == 1 ? 1 : 0;
                result[order][i] = sign * part[(i + size / 2) % size] + steady * power[0] / 2;
            }
        }
        return result;
    }

    /** Beyond this time both functions are constant. */
    double support() {
        return support;
    }

    /** @param uses about how often it will be evaluated */
    SmoothFunction charges(double uses, Monitor monitor) {
        return ofTrain(0, 1, uses, monitor);
    }

    /** @param uses about how often it will be evaluated */
    SmoothFunction currents(double uses, Monitor monitor) {
        return ofTrain(2, -1, uses, monitor);
    }

    private SmoothFunction ofTrain(int order, double sign, double uses, Monitor monitor) {
        var single = new QuinticSpline(-duration, step, Arrays.copyOfRange(derivatives, order, order + 3));
        var sum = new Shifted(single, duration, lags, sign);
        double half = Math.ceil(Math.min(range, support) / step) + 1;
        if (2 * half > Math.min(MOST_NODES, uses / 3)) {
            return sum;
        }
        int middle = (int) half;
        double[][] nodes = new double[3][2 * middle + 1];
        for (int i = 0; i <= middle; i++) {
            monitor.checkCancelled();
            nodes[0][middle + i] = sum.value(i * step);
            nodes[1][middle + i] = sum.slope(i * step);
            nodes[2][middle + i] = sum.bend(i * step);
            nodes[0][middle - i] = -nodes[0][middle + i];
            nodes[1][middle - i] = nodes[1][middle + i];
            nodes[2][middle - i] = -nodes[2][middle + i];
        }
        return new QuinticSpline(-middle * step, step, nodes);
    }

    /** The function of one pulse, summed over the lags of the train. */
    private static final class Shifted implements SmoothFunction {
        private final QuinticSpline single;
        private final double duration;
        private final double limit;
        private final double[] times;
        private final double[] strengths;
        private final double[] before;

        Shifted(QuinticSpline single, double duration, List<Lag> lags, double sign) {
            this.single = single;
            this.duration = duration;
            limit = single.value(2 * duration);
            times = lags.stream().mapToDouble(Lag::time).toArray();
            strengths = lags.stream().mapToDouble(lag -> sign * lag.strength()).toArray();
            before = new double[times.length + 1];
            for (int i = 0; i < times.length; i++) {
                before[i + 1] = before[i] + strengths[i];
            }
        }

        @Override
        public double blend(double time, double ofValue, double ofSlope, double ofBend) {
            int first = CodeLags.firstAfter(times, time - duration);
            int next = first;
            double sum = 0;
            for (; next < times.length && times[next] < time + duration; next++) {
                sum += strengths[next] * single.blend(time - times[next], ofValue, ofSlope, ofBend);
            }
            // Earlier lags have settled at +limit, and later ones are still at −limit.
            return sum + ofValue * limit * (before[first] + before[next] - before[times.length]);
        }
    }
}
