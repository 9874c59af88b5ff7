package org.pulsearray.design.pulse;

import java.util.function.IntToDoubleFunction;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.units.Samples;

/** A record on an even grid of times, in the record's own time and unit. */
record EvenRecord(double start, double step, int size, IntToDoubleFunction values) {
    static EvenRecord of(SampledPulse pulse) {
        Samples values = pulse.getValues();
        Samples times = pulse.getTimes();
        return times == null
                ? new EvenRecord(pulse.getStart(), pulse.getStep(), values.size(), values::get)
                : Resampling.of(times, values);
    }

    double get(int index) {
        return values.applyAsDouble(index);
    }

    double time(int index) {
        return start + index * step;
    }

    /** The mean of the samples from one index up to another. */
    double mean(int from, int to) {
        double first = get(from);
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += get(i) - first;
        }
        return first + sum / (to - from);
    }

    /** The root mean square about a level, from one index up to another. */
    double spread(int from, int to, double level) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double off = get(i) - level;
            sum += off * off;
        }
        return Math.sqrt(sum / (to - from));
    }
}
