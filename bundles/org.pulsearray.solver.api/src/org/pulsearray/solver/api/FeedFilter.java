package org.pulsearray.solver.api;

/**
 * A cable, filter or amplifier in a channel. The product supplies filters; they are immutable and safe on any thread.
 */
public interface FeedFilter {
    /** S21 at ω ≥ 0, in rad/s. */
    Phasor transfer(double omega);

    ResponseBounds bounds();
}
