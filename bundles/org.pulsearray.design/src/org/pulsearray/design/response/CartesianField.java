package org.pulsearray.design.response;

import java.util.function.ToDoubleFunction;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Vector3;

/**
 * A table's field along x, y and z, which is smooth across the poles where its θ and φ components are not. Rows and
 * columns from the far side of each pole and of the seam in φ are added, so that a spline's ends lie outside the
 * sphere.
 */
final class CartesianField {
    /** The real and imaginary parts along x, then y, then z. */
    static final int PARTS = 6;

    /** The error of a spline's end falls to 0.27 of itself with each node. */
    private static final int MARGIN = 4;
    /** Lagrange's weights for the value halfway between two samples, from the nearest pair outwards. */
    private static final float[] HALFWAY = {150 / 256f, -25 / 256f, 3 / 256f};

    final AngleGrid grid;
    final double[] frequencies;
    final float[] values;
    /** The table's own first row and column among all. */
    final int top;

    final int left;
    final int rows;
    final int columns;

    CartesianField(FarFieldSamples samples) {
        grid = samples.grid();
        frequencies = samples.frequencies();
        int beyondPole = grid.wraps() ? Math.min(MARGIN, grid.rows() - 1) : 0;
        top = grid.startsAtPole() ? beyondPole : 0;
        left = grid.wraps() ? MARGIN : 0;
        rows = top + grid.rows() + (grid.endsAtPole() ? beyondPole : 0);
        columns = grid.columns() + 2 * left;
        values = new float[rows * columns * width()];
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                convert(samples, row, column);
            }
        }
    }

    /** The values of one direction. */
    int width() {
        return frequencies.length * PARTS;
    }

    /** Where a direction of the table starts. Rows and columns may lie in the margins. */
    int index(int row, int column) {
        return ((top + row) * columns + left + column) * width();
    }

    Vector3 unit(int row, int column) {
        return new Direction(grid.theta(row), grid.phi(column)).unit();
    }

    /** One sample's vector, dotted with the conjugate of another's. */
    Phasor product(int one, int other) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < PARTS; i += 2) {
            real += (double) values[one + i] * values[other + i] + (double) values[one + i + 1] * values[other + i + 1];
            imaginary +=
                    (double) values[one + i + 1] * values[other + i] - (double) values[one + i] * values[other + i + 1];
        }
        return new Phasor(real, imaginary);
    }

    /** Multiplies by exp(jω · seconds), with the seconds given for each direction. */
    void advance(ToDoubleFunction<Vector3> seconds) {
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                double radiansPerHertz = 2 * Math.PI * seconds.applyAsDouble(unit(row, column));
                for (int k = 0, at = index(row, column); k < frequencies.length; k++) {
                    double cos = Math.cos(radiansPerHertz * frequencies[k]);
                    double sin = Math.sin(radiansPerHertz * frequencies[k]);
                    for (int end = at + PARTS; at < end; at += 2) {
                        float real = (float) (values[at] * cos - values[at + 1] * sin);
                        values[at + 1] = (float) (values[at] * sin + values[at + 1] * cos);
                        values[at] = real;
                    }
                }
            }
        }
    }

    void fillMargins() {
        int last = grid.rows() - 1;
        for (int row = -top; row < rows - top; row++) {
            if (row < 0 || row > last) {
                copyOpposite(row < 0 ? -row : 2 * last - row, row);
            }
            for (int i = 0; i < 2 * left; i++) {
                int column = i < left ? i - left : grid.columns() + i - left;
                System.arraycopy(
                        values, index(row, Math.floorMod(column, grid.columns())), values, index(row, column), width());
            }
        }
    }

    /** The direction (−θ, φ) is (θ, φ + π), which lies between two columns if their number is odd. */
    private void copyOpposite(int from, int to) {
        int count = grid.columns();
        for (int column = 0; column < count; column++) {
            int opposite = column + count / 2;
            int target = index(to, column);
            if (count % 2 == 0) {
                System.arraycopy(values, index(from, opposite % count), values, target, width());
                continue;
            }
            for (int pair = 0; pair < HALFWAY.length; pair++) {
                int before = index(from, Math.floorMod(opposite - pair, count));
                int after = index(from, (opposite + 1 + pair) % count);
                for (int i = 0; i < width(); i++) {
                    values[target + i] += HALFWAY[pair] * (values[before + i] + values[after + i]);
                }
            }
        }
    }

    private void convert(FarFieldSamples samples, int row, int column) {
        var direction = new Direction(grid.theta(row), grid.phi(column));
        Vector3 theta = direction.thetaUnit();
        Vector3 phi = direction.phiUnit();
        float[] field = samples.field();
        for (int k = 0; k < frequencies.length; k++) {
            for (int part = 0; part < 2; part++) {
                int from = samples.index(row, column, k) + part;
                int to = index(row, column) + k * PARTS + part;
                values[to] = (float) (field[from] * theta.x() + field[from + 2] * phi.x());
                values[to + 2] = (float) (field[from] * theta.y() + field[from + 2] * phi.y());
                values[to + 4] = (float) (field[from] * theta.z());
            }
        }
    }
}
