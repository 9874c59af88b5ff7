package org.pulsearray.design;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Vector3;

/**
 * The energy pattern through the beam, across evenly spaced rows of like elements. Where neighbouring rows arrive s
 * apart it is g Σ W(k) ρ(k s), with the element's gain g and the autocorrelations W of the weights and ρ of the field.
 */
final class RowCut {
    private static final int GAIN_STEPS = 64;
    private static final int CONE_STEPS = 24;
    private static final int SAMPLES_PER_CYCLE = 24;
    private static final long MOST_TERMS = 3_000_000;

    /**
     * The highest sidelobe.
     *
     * @param level against the beam, as a ratio of energies; 0 with no sidelobe
     * @param skew the time between neighbouring rows there, in seconds
     * @param floor the level that it would have if no pulses met
     */
    record Lobe(double level, double skew, double floor) {}

    private final FieldCorrelation field;
    private final double from;
    private final double to;
    private final double[] gains;

    /** The cut is measured by how far the direction cosine across the rows is from the beam's. */
    private RowCut(FieldCorrelation field, double from, double to, DoubleFunction<Stream<Vector3>> directions) {
        this.field = field;
        this.from = from;
        this.to = to;
        gains = IntStream.rangeClosed(0, GAIN_STEPS)
                .mapToDouble(i -> directions
                        .apply(from + (to - from) * i / GAIN_STEPS)
                        .mapToDouble(field::gain)
                        .max()
                        .orElseThrow())
                .toArray();
    }

    /** A line cannot tell the directions on a cone apart, so the strongest on each counts. */
    static RowCut ofLine(FieldCorrelation field, Vector3 axis, Vector3 beam) {
        Frame frame = Frame.of(axis, 0);
        double centre = beam.dot(axis);
        return new RowCut(
                field,
                -1 - centre,
                1 - centre,
                offset -> IntStream.range(0, CONE_STEPS)
                        .mapToObj(i -> frame.polar(rest(centre + offset), 2 * Math.PI * i / CONE_STEPS)
                                .plus(axis.times(centre + offset))));
    }

    /** Likewise the stronger side of a plane. */
    static RowCut ofPlane(FieldCorrelation field, Vector3 across, Vector3 normal, Vector3 beam) {
        Vector3 inPlane = beam.minus(normal.times(beam.dot(normal)));
        double centre = beam.dot(across);
        double half = rest(beam.dot(normal.cross(across)));
        return new RowCut(field, -half - centre, half - centre, offset -> {
            Vector3 foot = inPlane.plus(across.times(offset));
            Vector3 height = normal.times(rest(foot.length()));
            return Stream.of(foot.plus(height), foot.minus(height));
        });
    }

    /**
     * Empty if that is too much work for a quick check.
     *
     * @param weights the sum of each row
     * @param spacing of the rows, in metres
     */
    Optional<Lobe> highestSidelobe(double[] weights, double spacing) {
        double crossing = spacing / FreeSpace.C;
        double cycles = (to - from) * crossing * weights.length * field.rmsFrequency();
        double steps = Math.max(2 * GAIN_STEPS, Math.ceil(SAMPLES_PER_CYCLE * cycles));
        if ((steps + weights.length) * weights.length > MOST_TERMS) {
            return Optional.empty();
        }
        double[] pairs = autocorrelation(weights);
        double step = (to - from) / steps;
        double[] energy = IntStream.rangeClosed(0, (int) steps)
                .mapToDouble(i -> energy(pairs, from + i * step, crossing))
                .toArray();

        int beam = Math.clamp(Math.round(-from / step), 0, energy.length - 1);
        double peak = energy[beam];
        int first = beam;
        int last = beam;
        while (first > 0 && energy[first - 1] > peak / 2) {
            peak = Math.max(peak, energy[--first]);
        }
        while (last < energy.length - 1 && energy[last + 1] > peak / 2) {
            peak = Math.max(peak, energy[++last]);
        }
        var highest = new Lobe(0, 0, 0);
        for (int i = 0; i < energy.length; i++) {
            boolean top =
                    energy[i] >= energy[Math.max(0, i - 1)] && energy[i] >= energy[Math.min(energy.length - 1, i + 1)];
            if (top && (i < first || i > last) && energy[i] / peak > highest.level()) {
                double offset = from + i * step;
                highest = new Lobe(
                        energy[i] / peak, Math.abs(offset) * crossing, gain(offset) * pairs[0] * field.at(0) / peak);
            }
        }
        return Optional.of(highest);
    }

    private double energy(double[] pairs, double offset, double crossing) {
        double skew = Math.abs(offset) * crossing;
        double sum = pairs[0] * field.at(0);
        for (int k = 1; k < pairs.length && k * skew < field.reach(); k++) {
            sum += 2 * pairs[k] * field.at(k * skew);
        }
        return gain(offset) * sum;
    }

    private double gain(double offset) {
        double place = GAIN_STEPS * (offset - from) / (to - from);
        int below = Math.clamp((int) place, 0, GAIN_STEPS - 1);
        return gains[below] + (place - below) * (gains[below + 1] - gains[below]);
    }

    private static double[] autocorrelation(double[] weights) {
        double[] pairs = new double[weights.length];
        for (int k = 0; k < weights.length; k++) {
            for (int i = k; i < weights.length; i++) {
                pairs[k] += weights[i] * weights[i - k];
            }
        }
        return pairs;
    }

    /** The other component of a unit vector. */
    private static double rest(double component) {
        return Math.sqrt(Math.max(0, 1 - component * component));
    }
}
