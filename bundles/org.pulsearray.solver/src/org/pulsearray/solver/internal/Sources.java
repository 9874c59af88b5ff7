package org.pulsearray.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;

/**
 * The elements that carry current, as columns, with those that are oriented alike side by side. Places are in seconds.
 * Places and delays count from the middle of the array, so its distance from the origin costs no digits.
 */
public final class Sources {
    /** The elements from {@code from} up to but without {@code to}, which share a shape. */
    public record Group(WireShape shape, int from, int to) {
        public int size() {
            return to - from;
        }
    }

    public final double[] x;
    public final double[] y;
    public final double[] z;
    public final double[] delay;
    public final double[] weight;

    private final List<Group> groups = new ArrayList<>();
    private final Vector3 middle;
    private final double middleDelay;
    private final double spread;

    public Sources(List<Radiator> radiators) {
        var alike = new LinkedHashMap<WireChain, List<Radiator>>();
        WireChain chain = radiators.getFirst().wires();
        List<Radiator> members = alike.computeIfAbsent(chain, _ -> new ArrayList<>());
        int count = 0;
        for (Radiator radiator : radiators) {
            if (radiator.weight() != 0) {
                if (!radiator.wires().equals(chain)) {
                    chain = radiator.wires();
                    members = alike.computeIfAbsent(chain, _ -> new ArrayList<>());
                }
                members.add(radiator);
                count++;
            }
        }
        x = new double[count];
        y = new double[count];
        z = new double[count];
        delay = new double[count];
        weight = new double[count];
        alike.forEach((wires, list) -> add(WireShape.of(wires), list));
        middle = new Vector3(centre(x), centre(y), centre(z));
        middleDelay = centre(delay);
        double farthest = 0;
        for (int n = 0; n < count; n++) {
            farthest = Math.max(farthest, place(n).length() + Math.abs(delay[n]));
        }
        spread = 2 * farthest;
    }

    private void add(WireShape shape, List<Radiator> members) {
        int n = groups.isEmpty() ? 0 : groups.getLast().to();
        groups.add(new Group(shape, n, n + members.size()));
        for (Radiator radiator : members) {
            Vector3 place = WireShape.seconds(radiator.position()).plus(shape.centre());
            x[n] = place.x();
            y[n] = place.y();
            z[n] = place.z();
            delay[n] = radiator.delay();
            weight[n++] = radiator.weight();
        }
    }

    /** Takes the middle of their range from the values, and returns it. */
    private static double centre(double[] values) {
        var range = Arrays.stream(values).summaryStatistics();
        double middle = (range.getMin() + range.getMax()) / 2;
        for (int n = 0; n < values.length; n++) {
            values[n] -= middle;
        }
        return middle;
    }

    public int size() {
        return weight.length;
    }

    /** The first has the shape of the reference element; it is empty if no such element carries current. */
    public List<Group> groups() {
        return groups;
    }

    public WireShape referenceShape() {
        return groups.getFirst().shape();
    }

    /** Whether every element is a loop. */
    public boolean allClosed() {
        return groups.stream().allMatch(group -> group.shape().isClosed());
    }

    /** The shape that reaches farthest. */
    public WireShape largestShape() {
        return groups.stream()
                .map(Group::shape)
                .max(Comparator.comparingDouble(WireShape::reach))
                .orElseThrow();
    }

    public Vector3 place(int n) {
        return new Vector3(x[n], y[n], z[n]);
    }

    /** In every direction, all arrivals lie within half of this from zero. */
    public double spread() {
        return spread;
    }

    /** The retarded time from which the arrivals in the direction ξ count. */
    public double epoch(Vector3 xi) {
        return middleDelay - xi.dot(middle);
    }

    /** T_n − ξ·r_n / c: when the pulse of each element arrives in the direction ξ. */
    public double[] arrivals(Vector3 xi) {
        double[] arrivals = new double[size()];
        for (int n = 0; n < arrivals.length; n++) {
            arrivals[n] = delay[n] - xi.x() * x[n] - xi.y() * y[n] - xi.z() * z[n];
        }
        return arrivals;
    }

    /**
     * Shortens every silence between arrivals to {@code longest}, and centres them on zero. Signals that far apart do
     * not meet, so energy and fidelity stay as they are, and a sparse array needs only a short window.
     */
    public static void closeGaps(double[] arrivals, double longest) {
        var order = IntStream.range(0, arrivals.length)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> arrivals[n]))
                .toList();
        double previous = arrivals[order.getFirst()];
        double time = 0;
        for (int n : order) {
            time += Math.min(arrivals[n] - previous, longest);
            previous = arrivals[n];
            arrivals[n] = time;
        }
        centre(arrivals);
    }
}
