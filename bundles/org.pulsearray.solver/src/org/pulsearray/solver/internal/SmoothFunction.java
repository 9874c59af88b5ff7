package org.pulsearray.solver.internal;

/** A function of time with two derivatives. */
public interface SmoothFunction {
    /** A weighted sum of the function and its first and second derivatives. */
    double blend(double time, double ofValue, double ofSlope, double ofBend);

    default double value(double time) {
        return blend(time, 1, 0, 0);
    }

    default double slope(double time) {
        return blend(time, 0, 1, 0);
    }

    default double bend(double time) {
        return blend(time, 0, 0, 1);
    }
}
