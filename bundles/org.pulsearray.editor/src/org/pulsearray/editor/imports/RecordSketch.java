package org.pulsearray.editor.imports;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsearray.design.pulse.Conditioning;
import org.pulsearray.design.pulse.Recording;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.units.Samples;

/**
 * The part of a record around its gate, thinned to what a plot can show.
 *
 * @param recorded pairs of time and value; the least and the greatest of each stretch
 * @param cleaned pairs of time and value
 */
record RecordSketch(Conditioning used, double from, double to, double[] recorded, double[] cleaned) {
    private static final int STRETCHES = 1_000;

    static RecordSketch of(SampledPulse pulse) {
        Conditioning used = Recording.conditioning(pulse);
        Samples values = pulse.getValues();
        double margin = used.pulse().isPresent() ? (used.gateEnd() - used.gateStart()) / 2 : Double.MAX_VALUE;
        int first = index(pulse, used.gateStart() - margin);
        int last = Math.max(first, index(pulse, used.gateEnd() + margin));
        int length = Math.ceilDiv(last + 1 - first, STRETCHES);
        var recorded = DoubleStream.builder();
        for (int start = first; start <= last; start += length) {
            int least = start;
            int greatest = start;
            for (int i = start; i < start + length && i <= last; i++) {
                least = values.get(i) < values.get(least) ? i : least;
                greatest = values.get(i) > values.get(greatest) ? i : greatest;
            }
            for (int i : new int[] {Math.min(least, greatest), Math.max(least, greatest)}) {
                recorded.add(time(pulse, i)).add(values.get(i));
            }
        }
        double from = time(pulse, first);
        double to = time(pulse, last);
        double[] cleaned = new double[2 * STRETCHES];
        Arrays.setAll(cleaned, i -> {
            double time = from + (to - from) * (i / 2) / (STRETCHES - 1);
            return i % 2 == 0 ? time : used.recorded(time);
        });
        return new RecordSketch(used, from, to, recorded.build().toArray(), cleaned);
    }

    /** The values of both curves. */
    double[] values() {
        return Stream.of(recorded, cleaned)
                .flatMapToDouble(pairs -> IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + 1]))
                .toArray();
    }

    private static double time(SampledPulse pulse, int index) {
        return pulse.getTimes() == null
                ? pulse.getStart() + index * pulse.getStep()
                : pulse.getTimes().get(index);
    }

    /** The first sample at or after a time, or else the last. */
    private static int index(SampledPulse pulse, double time) {
        int low = 0;
        int high = pulse.getValues().size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time(pulse, middle) < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
