package org.pulsearray.solver.api;

/** The complex θ and φ components of a far field in one direction, at one frequency. */
public record TransverseField(Phasor theta, Phasor phi) {
    public static final TransverseField ZERO = new TransverseField(new Phasor(0, 0), new Phasor(0, 0));

    public TransverseField plus(TransverseField other) {
        return new TransverseField(theta.plus(other.theta), phi.plus(other.phi));
    }

    public TransverseField times(Phasor factor) {
        return new TransverseField(theta.times(factor), phi.times(factor));
    }

    public double magnitude() {
        return Math.hypot(theta.magnitude(), phi.magnitude());
    }
}
