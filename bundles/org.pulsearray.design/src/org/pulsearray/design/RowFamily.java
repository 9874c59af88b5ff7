package org.pulsearray.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pulsearray.model.GridLayout;
import org.pulsearray.model.TriangularLayout;
import org.pulsearray.solver.api.Vector3;

/**
 * One way to take an array as evenly spaced rows.
 *
 * @param across the unit vector from a row to the next
 * @param spacing in metres
 * @param rows the row of each element, from 0
 */
record RowFamily(Vector3 across, double spacing, int[] rows) {
    /** How far an element may be from its row, in spacings. */
    private static final double SLACK = 1e-4;

    private static final int MOST_ROWS = 2048;

    /** The elements of an evenly spaced line, each a row of its own; empty for any other array. */
    static Optional<RowFamily> ofLine(Vector3 step, List<Placement> active) {
        Vector3 first = active.getFirst().position();
        boolean straight = active.stream()
                .allMatch(one -> one.position().minus(first).cross(step).length() < SLACK * step.dot(step));
        return straight ? of(step.unit(), step.length(), active) : Optional.empty();
    }

    /** The rows, the columns and the diagonals of a grid; none if an element has left its site. */
    static List<RowFamily> ofGrid(GridLayout grid, List<Placement> active) {
        Frame frame = Sites.frame(grid);
        Vector3 next = frame.point(grid.getColumnSpacing(), 0);
        Vector3 above =
                frame.point(grid instanceof TriangularLayout ? grid.getColumnSpacing() / 2 : 0, grid.getRowSpacing());
        double cell = grid.getColumnSpacing() * grid.getRowSpacing();
        var lines = new ArrayList<>(List.of(next, above, above.minus(next), above.plus(next)));
        if (grid instanceof TriangularLayout) {
            lines.addAll(List.of(above.times(2).minus(next), above.minus(next.times(2))));
        }
        List<RowFamily> families = lines.stream()
                .flatMap(along -> of(along.cross(frame.normal()).unit(), cell / along.length(), active).stream())
                .toList();
        boolean flat = of(frame.normal(), Math.sqrt(cell), active)
                .filter(layers -> layers.count() == 1)
                .isPresent();
        return flat && families.size() == lines.size() ? families : List.of();
    }

    private static Optional<RowFamily> of(Vector3 across, double spacing, List<Placement> active) {
        double[] places = active.stream()
                .mapToDouble(one -> one.position().dot(across) / spacing)
                .toArray();
        double least = Arrays.stream(places).min().orElseThrow();
        int[] rows = new int[places.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = (int) Math.rint(places[i] - least);
            if (rows[i] >= MOST_ROWS || Math.abs(places[i] - least - rows[i]) > SLACK) {
                return Optional.empty();
            }
        }
        return Optional.of(new RowFamily(across, spacing, rows));
    }

    int count() {
        return Arrays.stream(rows).max().orElseThrow() + 1;
    }

    /** The sum of each row, from a weight for each element. */
    double[] sums(double[] weights) {
        double[] sums = new double[count()];
        for (int i = 0; i < rows.length; i++) {
            sums[rows[i]] += weights[i];
        }
        return sums;
    }
}
