package org.pulsearray.solver.api;

import java.util.OptionalDouble;

/**
 * How an element radiates: its effective length h(ξ, ω) = A⊥ / I, in metres, for the short-circuit current I of its
 * source and the time factor exp(+jωt). It is given along the element's own axes, with phases referred to its position.
 *
 * <p>A {@link WireChain} is one kind, and more will come. The product supplies responses; they are immutable and safe
 * on any thread. Equal responses radiate alike.
 */
public interface ElementResponse {
    /** Gives h at evenly spaced frequencies. It has scratch arrays, so each thread needs its own. */
    @FunctionalInterface
    interface Sampler {
        /**
         * @param direction the unit vector ξ
         * @param first a unit vector across it
         * @param second another
         * @param into four rows, for the real and imaginary parts of h · first and then those of h · second
         */
        void sample(Vector3 direction, Vector3 first, Vector3 second, double[][] into);
    }

    /** For the frequencies lowest + k · spacing, in rad/s, with k from 0 to count − 1. None may be negative. */
    Sampler sampler(double lowest, double spacing, int count);

    /** The radius, in metres, about the element's position within which it radiates. */
    double reach();

    /** In any direction, the impulse response may come earlier or later than these by the time to cross the reach. */
    default ResponseBounds bounds() {
        return ResponseBounds.IDEAL;
    }

    /** The port's impedance R in ohms, if the response is calibrated to the incident wave I √R / 2. */
    default OptionalDouble portImpedance() {
        return OptionalDouble.empty();
    }
}
