package org.pulsearray.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Vector3;

/**
 * Elements on a line, with the outer two at the ends of the aperture. Each gap is the least spacing and a share of the
 * length that is left, so every point is allowed.
 */
final class LineSpace implements SearchSpace {
    /** A share is this power of its variable. The best sparse arrays have gaps of very different sizes. */
    private static final double POWER = 5;

    private final List<ArrayElement> nominal;
    private final Vector3 axis;
    private final int[] order;
    private final double length;
    private final double spacing;

    /** The length and the spacing are in metres. */
    LineSpace(List<ArrayElement> nominal, Vector3 axis, double length, double spacing) {
        this.nominal = nominal;
        this.axis = axis;
        this.length = length;
        this.spacing = spacing;
        order = IntStream.range(0, nominal.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> nominal.get(i).position().dot(axis)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public double[] start() {
        double[] spare = new double[order.length - 1];
        Arrays.setAll(spare, gap -> Math.max(0, along(gap + 1) - along(gap) - spacing));
        double largest = Arrays.stream(spare).max().orElseThrow();
        return Arrays.stream(spare)
                .map(gap -> largest > 0 ? StrictMath.pow(gap / largest, 1 / POWER) / 2 : 0.5)
                .toArray();
    }

    @Override
    public List<ArrayElement> at(double[] point) {
        double spare = Math.max(0, length - point.length * spacing);
        double[] shares =
                Arrays.stream(point).map(value -> StrictMath.pow(value, POWER)).toArray();
        double sum = Arrays.stream(shares).sum();
        double place = (along(0) + along(point.length) - length) / 2;
        var moved = new ArrayList<>(nominal);
        for (int rank = 0; rank < order.length; rank++) {
            ArrayElement one = nominal.get(order[rank]);
            Vector3 position = one.position().plus(axis.times(place - along(rank)));
            moved.set(order[rank], one.movedTo(position));
            if (rank < point.length) {
                place += Math.min(spacing, length / point.length)
                        + spare * (sum > 0 ? shares[rank] / sum : 1.0 / point.length);
            }
        }
        return moved;
    }

    private double along(int rank) {
        return nominal.get(order[rank]).position().dot(axis);
    }
}
