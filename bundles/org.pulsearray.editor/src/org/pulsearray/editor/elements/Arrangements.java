package org.pulsearray.editor.elements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Vector3;

/** Rotating, aligning and distributing. Each returns the new states in the order of the old. */
public final class Arrangements {
    /** Through where the axis of a rotation runs. */
    public enum Pivot {
        /** The mean position of the elements, which a rotation leaves alone, so that it can be turned back. */
        CENTRE,
        ORIGIN,
        /** Each element turns where it stands. */
        EACH
    }

    private Arrangements() {}

    /** Turns positions and orientations alike, right-handedly about a unit axis. */
    public static List<ElementState> rotated(List<ElementState> states, Vector3 axis, double radians, Pivot pivot) {
        Vector3 centre = mean(states.stream().map(ElementState::position).toList());
        return states.stream()
                .map(state -> {
                    Vector3 fixed =
                            switch (pivot) {
                                case CENTRE -> centre;
                                case ORIGIN -> Vector3.ZERO;
                                case EACH -> state.position();
                            };
                    return state.withPosition(
                                    fixed.plus(state.position().minus(fixed).rotated(axis, radians)))
                            .withFrame(state.frame().rotated(axis, radians));
                })
                .toList();
    }

    /** Gives all the same coordinate, a fraction of the way from the smallest among them to the largest. */
    public static List<ElementState> aligned(List<ElementState> states, Coordinate axis, double fraction) {
        double value = between(Bounds.around(states, ElementState::position), axis, fraction);
        return states.stream()
                .map(state -> state.withPosition(axis.with(state.position(), value)))
                .toList();
    }

    /** Spaces them evenly along an axis, in the order in which they stand. The outermost two stay. */
    public static List<ElementState> distributed(List<ElementState> states, Coordinate axis) {
        Bounds box = Bounds.around(states, ElementState::position);
        List<Integer> order = IntStream.range(0, states.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> axis.of(states.get(i).position())))
                .toList();
        var spaced = new ArrayList<>(states);
        for (int rank = 1; rank < order.size() - 1; rank++) {
            ElementState state = states.get(order.get(rank));
            double value = between(box, axis, rank / (order.size() - 1.0));
            spaced.set(order.get(rank), state.withPosition(axis.with(state.position(), value)));
        }
        return spaced;
    }

    public static Vector3 mean(List<Vector3> points) {
        return points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
    }

    private static double between(Bounds box, Coordinate axis, double fraction) {
        return (1 - fraction) * axis.of(box.least()) + fraction * axis.of(box.most());
    }
}
