package org.pulsearray.solver.api;

/**
 * The shape p(t) of one pulse, without unit and with a peak of 1. The product supplies pulses; they are immutable and
 * safe on any thread. A solver should find its band and sampling from these methods, for new shapes will come.
 */
public interface Pulse {
    /** Before this time, in seconds, the pulse is below 10⁻⁹ of its peak. */
    double start();

    /** After this time, in seconds, the pulse is below 10⁻⁹ of its peak. */
    double end();

    /** The duration of the strongest lobe, in seconds: its area over its peak. For the monocycle this is t_w. */
    double width();

    /** p(t), at any time. */
    double value(double time);

    /** dp/dt, in 1/s. A pulse with a sharp onset has an unbounded slope just after {@link #start()}. */
    double slope(double time);

    /** ∫ p(t) exp(−jωt) dt, in seconds, for ω in rad/s. It may fall off only as a power of ω. */
    Phasor spectrum(double omega);
}
