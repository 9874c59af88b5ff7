package org.pulsearray.design.pulse;

import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pulse;

/** envelope(t) · sin(carrier · t + phase), with the carrier in rad/s. */
record CarrierBurst(Pulse envelope, double carrier, double phase) implements Pulse {
    @Override
    public double start() {
        return envelope.start();
    }

    @Override
    public double end() {
        return envelope.end();
    }

    /** Half a cycle has the area 2 / ω. */
    @Override
    public double width() {
        return Math.min(envelope.width(), 2 / carrier);
    }

    @Override
    public double value(double time) {
        return envelope.value(time) * Math.sin(carrier * time + phase);
    }

    @Override
    public double slope(double time) {
        double angle = carrier * time + phase;
        return envelope.slope(time) * Math.sin(angle) + envelope.value(time) * carrier * Math.cos(angle);
    }

    /** From sin a = (exp(ja) − exp(−ja)) / 2j. */
    @Override
    public Phasor spectrum(double omega) {
        return envelope.spectrum(omega - carrier)
                .times(Phasor.polar(0.5, phase - Math.PI / 2))
                .plus(envelope.spectrum(omega + carrier).times(Phasor.polar(0.5, Math.PI / 2 - phase)));
    }
}
