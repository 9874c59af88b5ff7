package org.pulsearray.study;

import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.ArrayElement;

/** Each delay changes by up to a pulse's width, in seconds, either way. More would take it out of the beam. */
record DelaySpace(List<ArrayElement> nominal, double width) implements SearchSpace {
    @Override
    public double[] start() {
        return CmaEsSearch.filled(nominal.size(), 0.5);
    }

    @Override
    public List<ArrayElement> at(double[] point) {
        return IntStream.range(0, point.length)
                .mapToObj(i -> {
                    ArrayElement one = nominal.get(i);
                    // Fine near the middle, where the pulses still add up.
                    double change = 2 * point[i] - 1;
                    return one.withFeed(one.feed().withDelay(one.feed().delay() + change * Math.abs(change) * width));
                })
                .toList();
    }
}
