package org.pulsearray.design.pulse;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The samples within a gate, less the baseline, and what can be said of their spectrum. */
final class GatedRecord {
    /** More samples than this are averaged in blocks, which a pulse sampled so finely does not notice. */
    static final int MOST_SAMPLES = 1 << 15;
    /** The low-pass filter is at half height at this share of the band limit, and at 10⁻⁵ at the limit itself. */
    private static final double HALF_HEIGHT = 0.85;

    private static final double EDGE = 0.05;
    /** The filter has rung out after this many periods of the band limit. */
    private static final double RINGING = 32;
    /** The spline's knots in one period of the band limit. */
    private static final double KNOTS = 6;

    /** Noise under this share of the peak is not worth taking out. */
    private static final double NEGLIGIBLE_NOISE = 1e-4;
    /** Noise is taken out from this many times below the band limit; further down a loop hardly radiates it. */
    private static final double SHRUNK_RANGE = 8;

    private final double[] values;
    private final double step;
    private final int block;
    private final double blurred;

    GatedRecord(EvenRecord trace, int first, int last, double baseline) {
        block = Math.ceilDiv(last + 1 - first, MOST_SAMPLES);
        step = block * trace.step();
        values = new double[(last + 1 - first) / block];
        double kept = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = trace.mean(first + i * block, first + (i + 1) * block) - baseline;
            kept += values[i] * values[i] / values.length;
        }
        blurred = block == 1 ? 0 : Math.pow(trace.spread(first, last + 1, baseline), 2) - kept;
    }

    double nyquist() {
        return 0.5 / step;
    }

    /** The lowest band limit whose ringing is not out of all proportion to the gate. */
    double lowestBandLimit() {
        return 0.25 / (values.length * step);
    }

    double peak() {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    /** The higher of the first and the last sample. */
    double edge() {
        return Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
    }

    /** Whether averaging in blocks took more than noise away. */
    boolean isBlurred(double noise) {
        double power =
                Arrays.stream(values).map(value -> value * value).average().orElseThrow();
        return blurred > 4 * noise * noise + 1e-3 * power;
    }

    /** @param noise of a sample in the record's quiet part */
    NoiseFloor floor(double noise) {
        return new NoiseFloor(
                new RadiatedSpectrum(spectrum(surveySize(), 0), values.length),
                values.length * noise * noise / block,
                Math.min(edge(), peak() / 20));
    }

    /** The band limit from the data, in hertz. */
    double bandLimit(NoiseFloor floor) {
        return Math.clamp(floor.bandLimit() / (surveySize() * step), lowestBandLimit(), nyquist());
    }

    /** The share of a loop's energy below a band limit that may not be the pulse's own. */
    double doubtfulShare(NoiseFloor floor, double bandLimit) {
        return floor.doubtfulShare(Math.min(bandLimit, nyquist()) * surveySize() * step);
    }

    /** By what share the noise that rides on the pulse may have changed a loop's energy below a band limit. */
    double scatter(NoiseFloor floor, double bandLimit) {
        return floor.scatter(Math.min(bandLimit, nyquist()) * surveySize() * step);
    }

    /**
     * The pulse with nothing above a band limit, and with time 0 at the start of the gate.
     *
     * @param noise of a sample, for {@link AdaptiveBandLimit} to take out below the limit; 0 for a plain filter
     */
    SplinePulse filtered(double bandLimit, double noise) {
        double limit = Math.min(bandLimit, nyquist());
        int lead = (int) Math.ceil(RINGING / (limit * step));
        int size = powerOfTwo(values.length + 2.0 * lead);
        double period = size * step;
        int knots = powerOfTwo(KNOTS * limit * period);
        double[][] spectrum = spectrum(size, lead);
        if (noise > NEGLIGIBLE_NOISE * peak()) {
            double lowest =
                    Math.max(Math.sqrt(2) * RadiatedSpectrum.strongestBin(spectrum), limit * period / SHRUNK_RANGE);
            AdaptiveBandLimit.apply(spectrum, noise / Math.sqrt(block), lowest, limit * period);
        }
        double[][] spline = new double[2][knots];
        for (int k = 0; k < Math.min(Math.min(size, knots) / 2, 1.1 * limit * period); k++) {
            double pass = pass(k / period / limit);
            // Only positive frequencies are filled in, so they count twice.
            double gain = (k == 0 ? 1 : 2) * pass / SplinePulse.response(2 * Math.PI * k / knots) * knots / size;
            spline[0][k] = gain * spectrum[0][k];
            spline[1][k] = gain * spectrum[1][k];
        }
        FastFourierTransformer.transformInPlace(spline, DftNormalization.STANDARD, TransformType.INVERSE);
        return new SplinePulse(((block - 1) / (2.0 * block) - lead) * step, period / knots, spline[0]);
    }

    private double[][] spectrum(int size, int lead) {
        double[][] spectrum = new double[2][size];
        System.arraycopy(values, 0, spectrum[0], lead, values.length);
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
        return spectrum;
    }

    private int surveySize() {
        return Integer.highestOneBit(values.length) * 8;
    }

    /** The filter's gain at a share of the band limit. */
    static double pass(double share) {
        return Erf.erfc((share - HALF_HEIGHT) / EDGE) / 2;
    }

    private static int powerOfTwo(double least) {
        return Integer.highestOneBit((int) Math.ceil(least) - 1) * 2;
    }
}
