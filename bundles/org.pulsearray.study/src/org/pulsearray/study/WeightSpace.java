package org.pulsearray.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.ArrayElement;

/** Each weight lies between 0 and the largest, and keeps its sign. */
record WeightSpace(List<ArrayElement> nominal) implements SearchSpace {
    @Override
    public double[] start() {
        double largest = largest();
        return nominal.stream()
                .mapToDouble(one -> Math.abs(one.feed().gain()) / largest)
                .toArray();
    }

    @Override
    public List<ArrayElement> at(double[] point) {
        double scale = largest()
                / Math.max(Double.MIN_NORMAL, Arrays.stream(point).max().orElseThrow());
        return IntStream.range(0, point.length)
                .mapToObj(i -> {
                    ArrayElement one = nominal.get(i);
                    double size = point[i] == 0 ? 0 : point[i] * scale;
                    return one.withFeed(one.feed().withGain(one.feed().gain() < 0 ? -size : size));
                })
                .toList();
    }

    @Override
    public double violation(List<ArrayElement> elements) {
        return elements.stream().allMatch(one -> one.feed().gain() == 0) ? 1 : 0;
    }

    private double largest() {
        return nominal.stream()
                .mapToDouble(one -> Math.abs(one.feed().gain()))
                .max()
                .orElseThrow();
    }
}
