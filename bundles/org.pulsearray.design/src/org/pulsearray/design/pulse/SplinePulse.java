package org.pulsearray.design.pulse;

import java.util.Arrays;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pulse;

/**
 * p(t) = Σ c_k B((t − t_k) / h), with the B-spline of degree 5 on even knots. It has four continuous derivatives, and
 * its slope and its spectrum h sinc⁶(ωh/2) Σ c_k exp(−jωt_k) are exact.
 */
final class SplinePulse implements Pulse {
    private static final int HALF_SUPPORT = 3;
    private static final double NEGLIGIBLE = 1e-9;
    /** Row i holds 120 B on its i-th interval from the right, by rising powers. */
    private static final double[][] PIECES = {
        {1, -5, 10, -10, 5, -1},
        {26, -50, 20, 20, -20, 5},
        {66, 0, -60, 0, 30, -10},
        {26, 50, 20, -20, -20, 10},
        {1, 5, 10, 10, 5, -5},
        {0, 0, 0, 0, 0, 1}
    };

    private static final int TERMS = PIECES.length;

    private final double firstKnot;
    private final double step;
    private final double[] coefficients;
    /** The polynomial of each interval, by rising powers, and not yet scaled. */
    private final double[] polynomials;

    private final double height;
    private final double width;

    SplinePulse(double origin, double step, double[] all) {
        double largest = Arrays.stream(all).map(Math::abs).max().orElseThrow();
        int first = 0;
        int last = all.length - 1;
        while (Math.abs(all[first]) < NEGLIGIBLE * largest) {
            first++;
        }
        while (Math.abs(all[last]) < NEGLIGIBLE * largest) {
            last--;
        }
        this.firstKnot = origin + first * step;
        this.step = step;
        this.coefficients = Arrays.copyOfRange(all, first, last + 1);
        this.polynomials = new double[TERMS * (coefficients.length + TERMS - 1)];
        for (int k = 0; k < coefficients.length; k++) {
            for (int piece = 0; piece < TERMS; piece++) {
                for (int power = 0; power < TERMS; power++) {
                    polynomials[TERMS * (k + TERMS - 1 - piece) + power] +=
                            coefficients[k] * PIECES[piece][power] / 120;
                }
            }
        }
        double top = top();
        this.height = Math.abs(unscaled(top));
        this.width = (lobeArea(top, 1) + lobeArea(top, -1)) * step / height;
    }

    /** The spline's gain at a frequency in radians per knot. */
    static double response(double angle) {
        double sinc = angle == 0 ? 1 : Math.sin(angle / 2) / (angle / 2);
        double cube = sinc * sinc * sinc;
        return cube * cube;
    }

    /** The peak before it was scaled to 1, in the record's unit. */
    double height() {
        return height;
    }

    @Override
    public double start() {
        return firstKnot - HALF_SUPPORT * step;
    }

    @Override
    public double end() {
        return firstKnot + (coefficients.length - 1 + HALF_SUPPORT) * step;
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double value(double time) {
        return unscaled((time - start()) / step) / height;
    }

    @Override
    public double slope(double time) {
        double place = (time - start()) / step;
        if (!(place >= 0 && place < polynomials.length / TERMS)) {
            return 0;
        }
        int interval = (int) place;
        double sum = 0;
        for (int power = TERMS - 1; power > 0; power--) {
            sum = sum * (place - interval) + power * polynomials[TERMS * interval + power];
        }
        return sum / (step * height);
    }

    @Override
    public Phasor spectrum(double omega) {
        double cos = Math.cos(omega * step);
        double sin = -Math.sin(omega * step);
        double real = 0;
        double imaginary = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            double turned = real * cos - imaginary * sin + coefficients[k];
            imaginary = real * sin + imaginary * cos;
            real = turned;
        }
        return new Phasor(real, imaginary)
                .times(Phasor.polar(step * response(omega * step) / height, -omega * firstKnot));
    }

    /** The sum of the splines at a place counted in knots from the start. */
    private double unscaled(double place) {
        if (!(place >= 0 && place < polynomials.length / TERMS)) {
            return 0;
        }
        int interval = (int) place;
        double sum = 0;
        for (int power = TERMS - 1; power >= 0; power--) {
            sum = sum * (place - interval) + polynomials[TERMS * interval + power];
        }
        return sum;
    }

    /** The place of the largest magnitude: the best of a fine grid, and then of ever finer ones about it. */
    private double top() {
        double best = 0;
        double from = 0;
        double to = polynomials.length / TERMS;
        for (double stride = 1 / 16.0; stride > 1e-7; stride /= 16) {
            for (double place = from; place < to; place += stride) {
                best = Math.abs(unscaled(place)) > Math.abs(unscaled(best)) ? place : best;
            }
            from = best - stride;
            to = best + stride;
        }
        return best;
    }

    private double lobeArea(double top, int way) {
        double stride = 1 / 16.0;
        double sign = Math.signum(unscaled(top));
        double area = 0;
        for (double place = top + way * stride / 2; sign * unscaled(place) > 0; place += way * stride) {
            area += sign * unscaled(place) * stride;
        }
        return area;
    }
}
