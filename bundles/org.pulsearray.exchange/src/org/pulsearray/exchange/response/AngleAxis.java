package org.pulsearray.exchange.response;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.pulsearray.exchange.table.NumberText;
import org.pulsearray.model.units.UnitException;

/** The distinct values of θ or of φ in a file, in degrees, each with the index that it got when it first came. */
final class AngleAxis {
    /** NEC prints angles to two decimals. */
    static final double SAME = 0.0075;

    /** A step larger than this gives cuts, which do not tell the field between them. */
    private static final double LARGEST_STEP = 60;

    private final String symbol;
    private final NavigableMap<Double, Integer> indices = new TreeMap<>();
    private double last = Double.NaN;
    private int lastIndex;

    /** @param indices of the angles, in their order from the start */
    record Even(double start, double step, int[] indices) {
        double angle(int position) {
            return start + position * step;
        }
    }

    AngleAxis(String symbol) {
        this.symbol = symbol;
    }

    int size() {
        return indices.size();
    }

    int indexOf(double degrees) {
        if (degrees != last) {
            Map.Entry<Double, Integer> near = indices.ceilingEntry(degrees - SAME);
            last = degrees;
            if (near != null && near.getKey() <= degrees + SAME) {
                lastIndex = near.getValue();
            } else {
                lastIndex = size();
                indices.put(degrees, lastIndex);
            }
        }
        return lastIndex;
    }

    /** As values of θ, which end at the poles. */
    Even polar() {
        double[] angles = angles();
        int end = angles.length - 1;
        angles[0] = angles[0] < SAME ? 0 : angles[0];
        angles[end] = angles[end] > 180 - SAME ? 180 : angles[end];
        return even(angles, 0, (angles[end] - angles[0]) / end);
    }

    /** As values of φ. A sector starts after the widest gap. */
    Even around() {
        double[] angles = angles();
        int count = angles.length;
        int first = 0;
        double widest = angles[0] + 360 - angles[count - 1];
        for (int i = 1; i < count; i++) {
            if (angles[i] - angles[i - 1] > widest) {
                widest = angles[i] - angles[i - 1];
                first = i;
            }
        }
        double step = (360 - widest) / (count - 1);
        return widest < step + tolerance(step) ? even(angles, 0, 360.0 / count) : even(angles, first, step);
    }

    private double[] angles() {
        if (size() < 2) {
            throw cuts();
        }
        return indices.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private Even even(double[] angles, int first, double step) {
        if (step > LARGEST_STEP + SAME) {
            throw cuts();
        }
        List<Integer> inOrder = List.copyOf(indices.values());
        var axis = new Even(angles[first], step, new int[angles.length]);
        for (int i = 0; i < angles.length; i++) {
            int own = (first + i) % angles.length;
            if (Math.abs(Math.IEEEremainder(angles[own] - axis.angle(i), 360)) > tolerance(step)) {
                throw new UnitException("Its values of " + symbol + " are not evenly spaced: there are "
                        + angles.length + " from " + NumberText.of(axis.start(), 5) + "°, and one is "
                        + NumberText.of(angles[own], 5)
                        + "°. Export the pattern over the whole sphere, in even steps.");
            }
            axis.indices()[i] = inOrder.get(own);
        }
        return axis;
    }

    private static double tolerance(double step) {
        return 2 * SAME + step / 1000;
    }

    private UnitException cuts() {
        return new UnitException("It has only cuts, at " + size() + (size() == 1 ? " value" : " values") + " of "
                + symbol + ", and they do not tell the radiated energy. Export the pattern over the whole sphere,"
                + " in steps such as 5°.");
    }
}
