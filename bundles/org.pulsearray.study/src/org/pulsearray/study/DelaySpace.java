package org.pulsearray.study;

import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Radiator;

/** Each delay changes by up to a pulse's width, in seconds, either way. More would take it out of the beam. */
record DelaySpace(List<Radiator> nominal, double width) implements SearchSpace {
    @Override
    public double[] start() {
        return CmaEsSearch.filled(nominal.size(), 0.5);
    }

    @Override
    public List<Radiator> at(double[] point) {
        return IntStream.range(0, point.length)
                .mapToObj(i -> {
                    Radiator one = nominal.get(i);
                    // Fine near the middle, where the pulses still add up.
                    double change = 2 * point[i] - 1;
                    return new Radiator(
                            one.position(), one.wires(), one.weight(), one.delay() + change * Math.abs(change) * width);
                })
                .toList();
    }
}
