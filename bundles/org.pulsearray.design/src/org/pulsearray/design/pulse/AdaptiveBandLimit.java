package org.pulsearray.design.pulse;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * A band limit that follows the pulse in time. A pulse has its high frequencies at its edges, while noise has them
 * everywhere; so each band is kept only while its envelope stands above that of the noise.
 */
final class AdaptiveBandLimit {
    private static final double BAND_RATIO = 1.5;
    /** How gently a band fades at its edges. Soft edges make the bands short in time. */
    private static final double SOFTNESS = 0.8;
    /** A band is halved where its power is this many times that of its noise. */
    private static final double THRESHOLD = 4;

    private AdaptiveBandLimit() {}

    /**
     * Changes the DFT of a real signal in place. Only its bins of positive frequency are used and changed.
     *
     * @param spectrum real and imaginary parts
     * @param noise the standard deviation of the white noise in a sample
     * @param lowest the bin below which all is kept
     * @param highest the bin above which nothing is needed
     */
    static void apply(double[][] spectrum, double noise, double lowest, double highest) {
        int size = spectrum[0].length;
        double[][] change = new double[2][size];
        for (double from = lowest; from < highest; from *= BAND_RATIO) {
            double[][] band = new double[2][size];
            double noisePower = 0;
            for (int k = 1; k < Math.min(size / 2, 4 * from); k++) {
                double gain = lowPass(k, from * BAND_RATIO) - lowPass(k, from);
                band[0][k] = gain * spectrum[0][k];
                band[1][k] = gain * spectrum[1][k];
                noisePower += gain * gain * noise * noise / size;
            }
            FastFourierTransformer.transformInPlace(band, DftNormalization.STANDARD, TransformType.INVERSE);
            for (int i = 0; i < size; i++) {
                double excess = (band[0][i] * band[0][i] + band[1][i] * band[1][i]) / (THRESHOLD * noisePower);
                // The band holds positive frequencies only, so the real signal is twice its real part.
                change[0][i] -= 2 * band[0][i] / (1 + excess * excess);
            }
        }
        FastFourierTransformer.transformInPlace(change, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < size / 2; k++) {
            spectrum[0][k] += change[0][k];
            spectrum[1][k] += change[1][k];
        }
    }

    private static double lowPass(int bin, double edge) {
        return Erf.erfc((Math.pow(bin / edge, 2) - 1) / SOFTNESS) / 2;
    }
}
