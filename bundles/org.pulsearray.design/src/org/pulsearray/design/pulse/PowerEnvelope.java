package org.pulsearray.design.pulse;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pulse;

/** PE(t) = x^ν exp(−ν (x − 1)) with x = t / t_r: a pulse itself, and the stuff of two others. */
final class PowerEnvelope implements Pulse {
    private static final double NEGLIGIBLE = 1e-9;

    private final double rise;
    private final double power;
    private final double area;
    private final double end;

    PowerEnvelope(double rise, double power) {
        this.rise = rise;
        this.power = power;
        this.area = rise * Math.exp(power + Gamma.logGamma(power + 1) - (power + 1) * Math.log(power));
        this.end = fadeOut(this::value, rise, rise);
    }

    /** The time after which a signal that only decays past {@code from} is negligible. */
    static double fadeOut(DoubleUnaryOperator signal, double from, double rise) {
        double time = from;
        while (Math.abs(signal.applyAsDouble(time)) > NEGLIGIBLE) {
            time += rise / 16;
        }
        return time;
    }

    /** x^(ν − lowered) exp(−ν (x − 1)), through logarithms so that a large ν cannot overflow. */
    double term(double time, int lowered) {
        double x = time / rise;
        return x <= 0 ? 0 : Math.exp((power - lowered) * Math.log(x) - power * (x - 1));
    }

    @Override
    public double start() {
        return 0;
    }

    @Override
    public double end() {
        return end;
    }

    @Override
    public double width() {
        return area;
    }

    @Override
    public double value(double time) {
        return term(time, 0);
    }

    @Override
    public double slope(double time) {
        return power / rise * (1 - time / rise) * term(time, 1);
    }

    /** t_r e^ν Γ(ν + 1) / (ν + jω t_r)^(ν + 1). */
    @Override
    public Phasor spectrum(double omega) {
        double ratio = omega * rise / power;
        return Phasor.polar(area * Math.pow(1 + ratio * ratio, -(power + 1) / 2), -(power + 1) * Math.atan(ratio));
    }
}
