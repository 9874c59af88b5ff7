package org.pulsearray.design;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.pulsearray.solver.api.Direction;

/** θ from 0° to 180° inclusive and φ from 0° up to but without 360°, with φ running fastest. */
public final class SphereGrid extends AbstractList<Direction> implements RandomAccess {
    private static final double SLACK = 1e-9;

    private final double degrees;
    private final int rows;
    private final int columns;

    /** If the step, in radians, does not divide 180°, the last one in θ is shorter. */
    public SphereGrid(double step) {
        degrees = Math.toDegrees(step);
        rows = (int) Math.ceil(180 / degrees - SLACK) + 1;
        columns = (int) Math.ceil(360 / degrees - SLACK);
    }

    /** The number of values of θ. */
    public int rows() {
        return rows;
    }

    /** The number of values of φ. */
    public int columns() {
        return columns;
    }

    public int index(int row, int column) {
        return row * columns + column;
    }

    @Override
    public Direction get(int index) {
        int row = index / columns;
        return Direction.ofDegrees(row == rows - 1 ? 180 : row * degrees, index % columns * degrees);
    }

    @Override
    public int size() {
        return rows * columns;
    }
}
