package org.pulsearray.design.pulse;

import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pulse;

/** The monocycle N dPE/dt of equations (21) to (23). */
final class PowerMonocycle implements Pulse {
    private final PowerEnvelope envelope;
    private final double rise;
    private final double power;
    private final double norm;
    private final double end;

    PowerMonocycle(double rise, double power) {
        double root = Math.sqrt(power);
        this.envelope = new PowerEnvelope(rise, power);
        this.rise = rise;
        this.power = power;
        this.norm = rise / root * Math.pow(root / (root - 1), power - 1) * Math.exp(-root);
        this.end = PowerEnvelope.fadeOut(this::value, rise * (1 + 1 / root), rise);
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
        return norm;
    }

    @Override
    public double value(double time) {
        return norm * envelope.slope(time);
    }

    /** N (ν / t_r²) (ν (1 − x)² − 1) x^(ν − 2) exp(−ν (x − 1)). */
    @Override
    public double slope(double time) {
        double left = 1 - time / rise;
        return norm * power / (rise * rise) * (power * left * left - 1) * envelope.term(time, 2);
    }

    @Override
    public Phasor spectrum(double omega) {
        return envelope.spectrum(omega).times(new Phasor(0, omega * norm));
    }
}
