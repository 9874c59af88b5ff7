package org.pulsearray.solver.internal.reference;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.MathArrays;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.internal.time.FieldSamples;

/** F = max over τ of ∫ A⊥(t) · A0⊥(t − τ) dt / (‖A⊥‖ ‖A0⊥‖) (26). */
final class Fidelity {
    /** The samples, from the nearest, through which a peak is interpolated. */
    private static final double[] AROUND = {-4, -3, -2, -1, 0, 1, 2, 3, 4};

    /** Between samples a peak rises by less than this share, so lower ones cannot win. */
    private static final double RISE = 0.1;

    private Fidelity() {}

    /** @param stride every how many samples are enough for the potentials */
    static double of(FieldSamples array, FieldSamples reference, int stride, Monitor monitor) {
        int size = 2 * Integer.highestOneBit((array.size() + reference.size()) / stride + AROUND.length);
        double[][] a = normalised(array, stride, size);
        double[][] b = normalised(reference, stride, size);
        transform(a, TransformType.FORWARD, monitor);
        transform(b, TransformType.FORWARD, monitor);
        for (int k = 0; k < size; k++) {
            double real = a[0][k] * b[0][k] + a[1][k] * b[1][k];
            a[1][k] = a[1][k] * b[0][k] - a[0][k] * b[1][k];
            a[0][k] = real;
        }
        transform(a, TransformType.INVERSE, monitor);
        return Math.min(1, highest(a[0], monitor));
    }

    /** A_θ + j A_φ with norm 1. The real part of a correlation of these is that of the vectors. */
    private static double[][] normalised(FieldSamples samples, int stride, int size) {
        double[][] signal = new double[2][size];
        double square = 0;
        for (int component = 0; component < 2; component++) {
            for (int i = 0; i * stride < samples.size(); i++) {
                signal[component][i] = samples.rows()[component][i * stride];
                square += signal[component][i] * signal[component][i];
            }
        }
        MathArrays.scaleInPlace(1 / Math.sqrt(square), signal[0]);
        MathArrays.scaleInPlace(1 / Math.sqrt(square), signal[1]);
        return signal;
    }

    private static void transform(double[][] signal, TransformType type, Monitor monitor) {
        monitor.checkCancelled();
        FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, type);
    }

    /** The global maximum, between samples, of a periodic correlation. */
    private static double highest(double[] correlation, Monitor monitor) {
        double best = 0;
        for (double value : correlation) {
            best = Math.max(best, value);
        }
        int mask = correlation.length - 1;
        for (int i = 0; i <= mask; i++) {
            double value = correlation[i];
            if (value > (1 - RISE) * best && value >= correlation[i - 1 & mask] && value > correlation[i + 1 & mask]) {
                monitor.checkCancelled();
                best = Math.max(best, peak(correlation, i));
            }
        }
        return best;
    }

    private static double peak(double[] correlation, int nearest) {
        double[] values = new double[AROUND.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = correlation[Math.floorMod(nearest + (int) AROUND[i], correlation.length)];
        }
        return new BrentOptimizer(1e-6, 1e-4)
                .optimize(
                        new UnivariateObjectiveFunction(new PolynomialFunctionLagrangeForm(AROUND, values)),
                        new SearchInterval(-1, 1, 0),
                        GoalType.MAXIMIZE,
                        MaxEval.unlimited())
                .getValue();
    }
}
