package org.pulsearray.solver.nec.internal;

/** The radix-2 transform of one size. It is written here because the bundle may use nothing but the API. */
final class Radix2Fft {
    private final int size;

    /** The factors of the stage that joins halves of length h are at h to 2h − 1. */
    private final ComplexSeries twiddles;

    /** @param size a power of two */
    Radix2Fft(int size) {
        this.size = size;
        this.twiddles = new ComplexSeries(size);
        for (int half = 1; half < size; half *= 2) {
            for (int k = 0; k < half; k++) {
                twiddles.real()[half + k] = Math.cos(Math.PI * k / half);
                twiddles.imaginary()[half + k] = -Math.sin(Math.PI * k / half);
            }
        }
    }

    /** Σ z exp(−j2πkn / size), in place. */
    ComplexSeries forward(ComplexSeries data) {
        transform(data.real(), data.imaginary());
        return data;
    }

    /** Σ z exp(+j2πkn / size), in place and unscaled: the forward transform with the parts swapped. */
    ComplexSeries backward(ComplexSeries data) {
        transform(data.imaginary(), data.real());
        return data;
    }

    private void transform(double[] re, double[] im) {
        int shift = Integer.numberOfLeadingZeros(size) + 1;
        for (int i = 0; i < size; i++) {
            int mirror = Integer.reverse(i) >>> shift;
            if (mirror > i) {
                swap(re, i, mirror);
                swap(im, i, mirror);
            }
        }
        double[] cos = twiddles.real();
        double[] sin = twiddles.imaginary();
        for (int half = 1; half < size; half *= 2) {
            for (int start = 0; start < size; start += 2 * half) {
                for (int k = 0; k < half; k++) {
                    int low = start + k;
                    int high = low + half;
                    double turnedRe = re[high] * cos[half + k] - im[high] * sin[half + k];
                    double turnedIm = re[high] * sin[half + k] + im[high] * cos[half + k];
                    re[high] = re[low] - turnedRe;
                    im[high] = im[low] - turnedIm;
                    re[low] += turnedRe;
                    im[low] += turnedIm;
                }
            }
        }
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}
