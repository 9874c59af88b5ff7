package org.pulsearray.editor.elements;

import java.util.List;
import java.util.function.Function;
import org.pulsearray.solver.api.Vector3;

/** The smallest box along the axes that holds some points. */
public record Bounds(Vector3 least, Vector3 most) {
    /** The origin alone, if there are no items. */
    public static <T> Bounds around(List<T> items, Function<T, Vector3> position) {
        Vector3 first = items.isEmpty() ? Vector3.ZERO : position.apply(items.getFirst());
        var box = new Bounds(first, first);
        for (T item : items) {
            box = box.including(position.apply(item));
        }
        return box;
    }

    public Vector3 centre() {
        return least.plus(most).times(0.5);
    }

    public Vector3 size() {
        return most.minus(least);
    }

    private Bounds including(Vector3 point) {
        return new Bounds(
                new Vector3(
                        Math.min(least.x(), point.x()), Math.min(least.y(), point.y()), Math.min(least.z(), point.z())),
                new Vector3(
                        Math.max(most.x(), point.x()), Math.max(most.y(), point.y()), Math.max(most.z(), point.z())));
    }
}
