package org.pulsearray.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Radiator;

/** Each weight lies between 0 and the largest, and keeps its sign. */
record WeightSpace(List<Radiator> nominal) implements SearchSpace {
    @Override
    public double[] start() {
        double largest = largest();
        return nominal.stream()
                .mapToDouble(one -> Math.abs(one.weight()) / largest)
                .toArray();
    }

    @Override
    public List<Radiator> at(double[] point) {
        double scale = largest()
                / Math.max(Double.MIN_NORMAL, Arrays.stream(point).max().orElseThrow());
        return IntStream.range(0, point.length)
                .mapToObj(i -> {
                    Radiator one = nominal.get(i);
                    double size = point[i] == 0 ? 0 : point[i] * scale;
                    return new Radiator(one.position(), one.wires(), one.weight() < 0 ? -size : size, one.delay());
                })
                .toList();
    }

    @Override
    public double violation(List<Radiator> elements) {
        return elements.stream().allMatch(one -> one.weight() == 0) ? 1 : 0;
    }

    private double largest() {
        return nominal.stream().mapToDouble(one -> Math.abs(one.weight())).max().orElseThrow();
    }
}
