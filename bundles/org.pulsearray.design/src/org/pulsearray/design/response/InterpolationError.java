package org.pulsearray.design.response;

import java.util.function.DoubleUnaryOperator;

/**
 * How far a spline through a table's samples may be off along one of its axes, estimated from the samples' high
 * differences. Both arrays have a sum over the directions for each frequency, so that a pulse's spectrum can weigh
 * them.
 */
record InterpolationError(double[] frequencies, double[] squaredError, double[] power) {
    InterpolationError(double[] frequencies) {
        this(frequencies, new double[frequencies.length], new double[frequencies.length]);
    }

    /** The rms error as a share of the rms value, with each frequency weighted by a function of it, in hertz. */
    double share(DoubleUnaryOperator weight) {
        double errors = 0;
        double powers = Double.MIN_NORMAL;
        for (int k = 0; k < frequencies.length; k++) {
            double width = frequencies[Math.min(k + 1, frequencies.length - 1)] - frequencies[Math.max(k - 1, 0)];
            double own = weight.applyAsDouble(frequencies[k]) * (width > 0 ? width : 1);
            errors += own * squaredError[k];
            powers += own * power[k];
        }
        return Math.sqrt(errors / powers);
    }
}
