package org.pulsearray.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Vector3;

/** The autocorrelation of the field that one element radiates, train included, and how strong it is by direction. */
final class FieldCorrelation {
    private static final int SAMPLES_PER_WIDTH = 32;
    private static final int CYCLES_PER_WIDTH = 4;
    private static final int MOST_PULSE_SAMPLES = 1 << 15;
    private static final int MOST_LAGS = 1 << 18;

    /** The pattern is summed over so many frequencies about the rms one. */
    private static final int PATTERN_FREQUENCIES = 6;

    private final ArrayElement element;
    private final double step;
    private final double rmsOmega;
    private final double[] values;
    private final ElementResponse.Sampler patternSampler;
    private final double[] patternDrive;

    private FieldCorrelation(ArrayElement element, Train train, double step, int size, int lags) {
        this.element = element;
        this.step = step;
        double spacing = 2 * Math.PI / (size * step);
        int count = size * CYCLES_PER_WIDTH / SAMPLES_PER_WIDTH;
        double[] drive = drive(train.pulse(), spacing, count);
        ElementResponse.Sampler sampler = element.response().sampler(spacing, spacing, count);
        double[] spectrum = new double[size];
        for (Vector3 axis : List.of(Vector3.X, Vector3.Y, Vector3.Z)) {
            double[] ahead = energies(sampler, drive, axis);
            double[] behind = energies(sampler, drive, axis.times(-1));
            for (int k = 0; k < count; k++) {
                spectrum[k + 1] += ahead[k] + behind[k];
            }
        }
        double total = Arrays.stream(spectrum).sum();
        double squares =
                IntStream.range(0, size).mapToDouble(k -> spectrum[k] * k * k).sum();
        rmsOmega = total > 0 ? spacing * Math.sqrt(squares / total) : spacing;
        double[][] transform = {spectrum, new double[size]};
        FastFourierTransformer.transformInPlace(transform, DftNormalization.STANDARD, TransformType.FORWARD);
        values = repeated(Arrays.copyOf(transform[0], size / 2), train.firings(), lags);
        patternSampler = element.response().sampler(rmsOmega / 4, rmsOmega / 4, PATTERN_FREQUENCIES);
        patternDrive = drive(train.pulse(), rmsOmega / 4, PATTERN_FREQUENCIES);
    }

    /**
     * Empty if the pulse rings, or the lags reach, too long for a quick check.
     *
     * @param longestLag in seconds
     */
    static Optional<FieldCorrelation> of(ArrayElement element, Train train, double longestLag) {
        Pulse pulse = train.pulse();
        double step = pulse.width() / SAMPLES_PER_WIDTH;
        double samples = 2 * (pulse.end() - pulse.start()) / step;
        double lags = Math.min(longestLag, train.end() - train.start()) / step + 2;
        return samples < MOST_PULSE_SAMPLES && lags < MOST_LAGS
                ? Optional.of(new FieldCorrelation(
                        element, train, step, 2 * Integer.highestOneBit((int) samples), (int) lags))
                : Optional.empty();
    }

    /** In any scale, at a lag in seconds. */
    double at(double lag) {
        double place = Math.abs(lag) / step;
        int below = (int) place;
        return below < values.length - 1 ? values[below] + (place - below) * (values[below + 1] - values[below]) : 0;
    }

    /** The lag, in seconds, from which it is 0. */
    double reach() {
        return step * values.length;
    }

    /** In hertz. */
    double rmsFrequency() {
        return rmsOmega / (2 * Math.PI);
    }

    /** The element's energy towards a unit vector, in any scale. */
    double gain(Vector3 direction) {
        return Arrays.stream(energies(patternSampler, patternDrive, direction)).sum();
    }

    /** |ω I(ω)|² behind the feed's filter, at whole multiples of a spacing. */
    private double[] drive(Pulse pulse, double spacing, int count) {
        Feed feed = element.feed().withGain(1);
        return IntStream.rangeClosed(1, count)
                .mapToDouble(k -> k * spacing)
                .map(omega -> omega
                        * pulse.spectrum(omega).times(feed.transfer(omega)).magnitude())
                .map(field -> field * field)
                .toArray();
    }

    private double[] energies(ElementResponse.Sampler sampler, double[] drive, Vector3 towards) {
        var direction = Direction.of(element.pose().toElement(towards));
        double[][] parts = new double[4][drive.length];
        sampler.sample(direction.unit(), direction.thetaUnit(), direction.phiUnit(), parts);
        double[] energies = new double[drive.length];
        for (double[] part : parts) {
            for (int k = 0; k < drive.length; k++) {
                energies[k] += drive[k] * part[k] * part[k];
            }
        }
        return energies;
    }

    /** One pulse's correlation, laid at the lag between every two firings. */
    private double[] repeated(double[] single, List<Train.Firing> firings, int lags) {
        double[] code = new double[lags + single.length];
        for (int i = 0; i < firings.size(); i++) {
            for (int j = i; j < firings.size(); j++) {
                long lag = Math.round((firings.get(j).time() - firings.get(i).time()) / step);
                if (lag >= code.length) {
                    break;
                }
                // The sum below counts each lag with both signs.
                code[(int) lag] += firings.get(i).amplitude() * firings.get(j).amplitude() * (i == j ? 0.5 : 1);
            }
        }
        double[] sum = new double[lags];
        for (int lag = 0; lag < code.length; lag++) {
            int end = code[lag] == 0 ? 0 : Math.min(lags, lag + single.length);
            for (int i = Math.max(0, lag - single.length + 1); i < end; i++) {
                sum[i] += code[lag] * (single[Math.abs(i - lag)] + (i + lag < single.length ? single[i + lag] : 0));
            }
        }
        return sum;
    }
}
