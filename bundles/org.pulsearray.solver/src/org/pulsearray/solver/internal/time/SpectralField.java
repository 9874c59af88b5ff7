package org.pulsearray.solver.internal.time;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.internal.ArraySpectrum;
import org.pulsearray.solver.internal.Sources;

/**
 * The far field of any elements for one pulse, summed in frequency and transformed. It serves where wires have no
 * closed form.
 */
final class SpectralField {
    private record Grid(double spacing, int count) {}

    private final Pulse pulse;
    private final double top;
    private final Map<Grid, Phasor[]> pulseSpectra = new ConcurrentHashMap<>();

    /** @param top nothing is radiated above it, in rad/s */
    SpectralField(Pulse pulse, double top) {
        this.pulse = pulse;
        this.top = top;
    }

    /** Adds the field of some sources whose pulses arrive as given, and then {@code late} more. */
    void add(Sources sources, Direction direction, double[] arrivals, double late, FieldSamples sum, Monitor monitor) {
        // Twice the room keeps what rings past the samples' end from wrapping round into them.
        int size = 4 * Integer.highestOneBit(sum.size());
        double window = size * sum.step();
        double spacing = 2 * Math.PI / window;
        int count = (int) Math.min(size / 2, top / spacing + 2);
        double origin = sum.first() * sum.step() - late;
        double[][] array = new ArraySpectrum(sources, spacing, count)
                .in(
                        direction,
                        Arrays.stream(arrivals).map(time -> time - origin).toArray(),
                        monitor);
        Phasor[] drive = pulseSpectra.computeIfAbsent(
                new Grid(spacing, count),
                _ -> IntStream.range(0, count)
                        .mapToObj(k -> pulse.spectrum(k * spacing))
                        .toArray(Phasor[]::new));
        for (int component = 0; component < 2; component++) {
            // Both are real, so A goes in the real part of one transform and ∂t A in the imaginary part.
            double[][] both = new double[2][size];
            for (int k = 0; k < count; k++) {
                Phasor value = drive[k].times(new Phasor(array[2 * component][k], array[2 * component + 1][k]))
                        .times(1 / sum.step());
                double rate = k * spacing * sum.step();
                both[0][k] = value.real() * (1 - rate);
                both[1][k] = k == 0 ? 0 : value.imaginary() * (1 - rate);
                if (k > 0) {
                    both[0][size - k] = value.real() * (1 + rate);
                    both[1][size - k] = -value.imaginary() * (1 + rate);
                }
            }
            monitor.checkCancelled();
            FastFourierTransformer.transformInPlace(both, DftNormalization.STANDARD, TransformType.INVERSE);
            for (int i = 0; i < sum.size(); i++) {
                sum.rows()[component][i] += both[0][i];
                sum.rows()[FieldSamples.RATE + component][i] += both[1][i] / sum.step();
            }
        }
    }
}
