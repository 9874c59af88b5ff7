package org.pulsearray.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.pulsearray.solver.api.Vector3;

/** Finds two elements that are closer than their own size, in linear time. */
final class Crowding {
    record Pair(Placement first, Placement second) {
        double distance() {
            return first.position().minus(second.position()).length();
        }
    }

    /** Comparable, so that the hash map stays quick when the cells of a lattice collide. */
    private record Cell(long x, long y, long z) implements Comparable<Cell> {
        @Override
        public int compareTo(Cell other) {
            return x != other.x
                    ? Long.compare(x, other.x)
                    : y != other.y ? Long.compare(y, other.y) : Long.compare(z, other.z);
        }
    }

    private Crowding() {}

    static Optional<Pair> closePair(List<Placement> elements, double reach) {
        double size = 2 * reach;
        // Cells are two sizes wide, so a neighbour lies in one of the eight around the nearest corner.
        var cells = new HashMap<Cell, List<Placement>>();
        for (Placement element : elements) {
            Vector3 at = element.position().times(0.5 / size);
            for (int corner = 0; corner < 8; corner++) {
                var cell = new Cell(
                        Math.round(at.x()) - (corner & 1),
                        Math.round(at.y()) - (corner >> 1 & 1),
                        Math.round(at.z()) - (corner >> 2));
                for (Placement other : cells.getOrDefault(cell, List.of())) {
                    var pair = new Pair(other, element);
                    if (pair.distance() < size * (1 - 1e-9)) {
                        return Optional.of(pair);
                    }
                }
            }
            var home = new Cell((long) Math.floor(at.x()), (long) Math.floor(at.y()), (long) Math.floor(at.z()));
            cells.computeIfAbsent(home, _ -> new ArrayList<>(1)).add(element);
        }
        return Optional.empty();
    }
}
