package org.pulsearray.solver.api;

import java.util.Optional;

/**
 * The channel from the common excitation to one element: b(ω) = gain · exp(j (phase − ω delay)) · filter(ω) for ω > 0.
 *
 * @param gain taper included; may be negative or zero
 * @param delay in seconds, steering included; may be negative
 * @param phase in radians, the same at every positive frequency
 */
public record Feed(double gain, double delay, double phase, Optional<FeedFilter> filter) {
    /** A gain and a true time delay. */
    public static Feed of(double gain, double delay) {
        return new Feed(gain, delay, 0, Optional.empty());
    }

    public Feed withGain(double other) {
        return new Feed(other, delay, phase, filter);
    }

    public Feed withDelay(double other) {
        return new Feed(gain, other, phase, filter);
    }

    public Feed withPhase(double other) {
        return new Feed(gain, delay, other, filter);
    }

    public Feed withFilter(FeedFilter other) {
        return new Feed(gain, delay, phase, Optional.of(other));
    }

    /** b(ω), for ω ≥ 0 in rad/s. */
    public Phasor transfer(double omega) {
        Phasor plain = Phasor.polar(gain, phase - omega * delay);
        return filter.isEmpty() ? plain : plain.times(filter.get().transfer(omega));
    }

    /** Those of the filter; the delay is not in them. */
    public ResponseBounds bounds() {
        return filter.isEmpty() ? ResponseBounds.IDEAL : filter.get().bounds();
    }
}
