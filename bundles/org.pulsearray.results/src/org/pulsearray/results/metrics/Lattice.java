package org.pulsearray.results.metrics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Vector3;

/** The reciprocal lattice of a line or a plane of elements, taken from the neighbours of one of them. */
final class Lattice {
    private static final int ORDERS = 2;

    private Lattice() {}

    /** The changes of direction that put neighbours a whole number of metres out of step, the smallest few. */
    static List<Vector3> shifts(List<ArrayElement> radiators, int dimensions) {
        var shifts = new ArrayList<Vector3>();
        if (dimensions == 0) {
            return shifts;
        }
        Vector3 origin = radiators.get(radiators.size() / 2).position();
        List<Vector3> offsets = radiators.stream()
                .map(element -> element.position().minus(origin))
                .filter(offset -> offset.length() > 0)
                .toList();
        Vector3 a = offsets.stream()
                .min(Comparator.comparingDouble(Vector3::length))
                .orElseThrow();
        Optional<Vector3> second = offsets.stream()
                .filter(offset ->
                        dimensions > 1 && offset.unit().cross(a.unit()).length() > 0.1)
                .min(Comparator.comparingDouble(Vector3::length));
        Vector3 alongA = second.map(b -> dual(a, b)).orElse(a.times(1 / a.dot(a)));
        Vector3 alongB = second.map(b -> dual(b, a)).orElse(Vector3.ZERO);
        int ordersB = second.isPresent() ? ORDERS : 0;
        for (int m = -ORDERS; m <= ORDERS; m++) {
            for (int n = -ordersB; n <= ordersB; n++) {
                if (m != 0 || n != 0) {
                    shifts.add(alongA.times(m).plus(alongB.times(n)));
                }
            }
        }
        return shifts;
    }

    /** The vector in the plane of both whose product is 1 with the first and 0 with the second. */
    private static Vector3 dual(Vector3 first, Vector3 second) {
        Vector3 across = second.cross(first.cross(second));
        return across.times(1 / across.dot(first));
    }
}
