package org.pulsearray.design.pulse;

import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pulse;

/**
 * With x = t / σ − 7.5: the monocycle −x exp((1 − x²) / 2), or the doublet (1 − x²) exp(−x² / 2). The shift makes both
 * negligible before t = 0.
 */
record GaussianDerivative(double sigma, boolean doublet) implements Pulse {
    private static final double CENTRE = 7.5;
    private static final double ROOT_E = Math.exp(0.5);

    @Override
    public double start() {
        return 0;
    }

    @Override
    public double end() {
        return 2 * CENTRE * sigma;
    }

    @Override
    public double width() {
        return sigma * (doublet ? 2 / ROOT_E : ROOT_E);
    }

    @Override
    public double value(double time) {
        double x = time / sigma - CENTRE;
        return (doublet ? 1 - x * x : -x * ROOT_E) * Math.exp(-x * x / 2);
    }

    @Override
    public double slope(double time) {
        double x = time / sigma - CENTRE;
        return (doublet ? x * (x * x - 3) : (x * x - 1) * ROOT_E) * Math.exp(-x * x / 2) / sigma;
    }

    @Override
    public Phasor spectrum(double omega) {
        double w = omega * sigma;
        Phasor gaussian = Phasor.polar(sigma * Math.sqrt(2 * Math.PI) * Math.exp(-w * w / 2), -w * CENTRE);
        return gaussian.times(doublet ? new Phasor(w * w, 0) : new Phasor(0, w * ROOT_E));
    }
}
