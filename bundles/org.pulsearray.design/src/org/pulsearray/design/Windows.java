package org.pulsearray.design;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.FastMath;
import org.pulsearray.model.ChebyshevTaper;
import org.pulsearray.model.HammingTaper;
import org.pulsearray.model.HannTaper;
import org.pulsearray.model.Taper;
import org.pulsearray.model.TaylorTaper;
import org.pulsearray.model.UniformTaper;
import org.pulsearray.model.validation.Kinds;

/** The symmetric windows of the tapers, as SciPy's signal.windows defines them. */
final class Windows {
    private Windows() {}

    /** The window's values at evenly spaced elements, in any scale. */
    static double[] of(Taper taper, int count) {
        if (count == 1) {
            return new double[] {1};
        }
        return switch (taper) {
            case HannTaper _ -> sampled(count, count - 1, x -> 0.5 + 0.5 * Math.cos(2 * Math.PI * x));
            case HammingTaper _ -> sampled(count, count - 1, x -> 0.54 + 0.46 * Math.cos(2 * Math.PI * x));
            case TaylorTaper taylor -> sampled(count, count, taylor(taylor));
            case ChebyshevTaper chebyshev -> chebyshev(count, ratio(chebyshev.getAttenuation()));
            case UniformTaper _ -> sampled(count, count, _ -> 1);
            default -> throw Kinds.unknown(taper);
        };
    }

    /** Samples a window on −½ ≤ x ≤ ½, whose ends are {@code span} spacings apart. */
    private static double[] sampled(int count, int span, DoubleUnaryOperator window) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> window.applyAsDouble((i - (count - 1) / 2.0) / span));
        return values;
    }

    /** 1 + 2 Σ F_m cos(2π m x), where F_m samples Taylor's pattern with its first n̄ − 1 zeros moved. */
    private static DoubleUnaryOperator taylor(TaylorTaper taper) {
        int nbar = taper.getNbar();
        double a = FastMath.acosh(ratio(taper.getAttenuation())) / Math.PI;
        double dilation = nbar * nbar / (a * a + (nbar - 0.5) * (nbar - 0.5));
        double[] coefficients = new double[nbar];
        for (int m = 1; m < nbar; m++) {
            coefficients[m] = m % 2 == 1 ? 0.5 : -0.5;
            for (int n = 1; n < nbar; n++) {
                coefficients[m] *= 1 - m * m / (dilation * (a * a + (n - 0.5) * (n - 0.5)));
                coefficients[m] /= n == m ? 1 : 1 - (double) (m * m) / (n * n);
            }
        }
        return x -> {
            double sum = 1;
            for (int m = 1; m < nbar; m++) {
                sum += 2 * coefficients[m] * Math.cos(2 * Math.PI * m * x);
            }
            return sum;
        };
    }

    /** The weights whose array factor is T_(N−1)(x0 cos(ψ/2)): its transform, sampled at N or more values of ψ. */
    private static double[] chebyshev(int count, double ratio) {
        int order = count - 1;
        int size = Integer.highestOneBit(order) * 2;
        double x0 = Math.cosh(FastMath.acosh(ratio) / order);
        Complex[] factor = new Complex[size];
        for (int k = 0; k < size; k++) {
            double half = Math.PI * k / size;
            double value = chebyshevPolynomial(order, x0 * Math.cos(half));
            factor[k] = new Complex(value * Math.cos(order * half), value * Math.sin(order * half));
        }
        Complex[] weights =
                new FastFourierTransformer(DftNormalization.STANDARD).transform(factor, TransformType.FORWARD);
        return Arrays.stream(weights).limit(count).mapToDouble(Complex::getReal).toArray();
    }

    private static double chebyshevPolynomial(int order, double x) {
        if (Math.abs(x) <= 1) {
            return Math.cos(order * Math.acos(x));
        }
        return (x < 0 && order % 2 == 1 ? -1 : 1) * Math.cosh(order * FastMath.acosh(Math.abs(x)));
    }

    private static double ratio(double decibels) {
        return Math.pow(10, decibels / 20);
    }
}
