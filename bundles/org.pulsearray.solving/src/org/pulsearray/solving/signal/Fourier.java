package org.pulsearray.solving.signal;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Transforms of real samples. A spectrum is {real parts, imaginary parts}, a power of two long. */
final class Fourier {
    private Fourier() {}

    static int sizeFor(int samples) {
        return Math.max(4, Integer.highestOneBit(samples) * 2);
    }

    static double[][] forward(double[] samples, int size) {
        double[][] data = new double[2][size];
        System.arraycopy(samples, 0, data[0], 0, samples.length);
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        return data;
    }

    /** The samples of a spectrum, {@code factor} times as dense. The bin at the Nyquist frequency is dropped. */
    static double[] inverse(double[][] spectrum, int factor) {
        int size = spectrum[0].length;
        double[][] data = new double[2][size * factor];
        for (int part = 0; part < 2; part++) {
            data[part][0] = spectrum[part][0] * factor;
            for (int k = 1; k < size / 2; k++) {
                data[part][k] = spectrum[part][k] * factor;
                data[part][size * factor - k] = spectrum[part][size - k] * factor;
            }
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        return data[0];
    }
}
