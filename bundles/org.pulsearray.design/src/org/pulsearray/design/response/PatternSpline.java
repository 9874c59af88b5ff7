package org.pulsearray.design.response;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Vector3;

/**
 * A table's field between its samples: a tricubic spline of the Cartesian components, about the table's phase centre.
 */
final class PatternSpline {
    /** Of the directions, about this many are examined for the table's size and for the errors. */
    private static final int EXAMINED = 400;
    /** The radius that holds nearly all of the radiation, over the one that the field's fourth differences give. */
    private static final double OUTSKIRTS = 1.5;

    final PhaseCentre centre;
    final SplineAxis frequency;
    final InterpolationError alongFrequency;
    final InterpolationError alongAngles;

    private final AngleGrid grid;
    private final double[] frequencies;
    /**
     * The coefficients, an array for each row and column. Java vectorises a sum of arrays only if they share an index.
     */
    private final float[][] coefficients;

    private final SplineAxis theta;
    private final SplineAxis phi;
    private final double radius;

    /** @param nearDelay that of another port of the same array, if there is one */
    PatternSpline(FarFieldSamples samples, OptionalDouble nearDelay) {
        var field = new CartesianField(samples);
        grid = field.grid;
        frequencies = field.frequencies;
        PhaseCentre found = PhaseCentre.of(field, nearDelay);
        centre = found;
        field.advance(direction -> -found.advance(direction));
        field.fillMargins();
        frequency = new SplineAxis(field.frequencies);
        theta = SplineAxis.even(grid.theta(-field.top), grid.thetaStep(), field.rows);
        phi = SplineAxis.even(grid.phi(-field.left), grid.phiStep(), field.columns);
        alongFrequency = new InterpolationError(field.frequencies);
        alongAngles = new InterpolationError(field.frequencies);
        radius = examine(field);
        for (int at = 0; at < field.values.length; at += field.width()) {
            frequency.solve(field.values, at, CartesianField.PARTS);
        }
        for (int row = 0; row < field.rows; row++) {
            phi.solve(field.values, row * field.columns * field.width(), field.width());
        }
        theta.solve(field.values, 0, field.columns * field.width());
        coefficients = IntStream.range(0, field.rows * field.columns)
                .mapToObj(i -> Arrays.copyOfRange(field.values, i * field.width(), (i + 1) * field.width()))
                .toArray(float[][]::new);
    }

    /** In metres, about the phase centre. */
    double radius() {
        return radius;
    }

    double[] frequencies() {
        return frequencies;
    }

    /**
     * The coefficients along the frequency axis in one direction, from one of them up to but without another. They keep
     * their places in the array.
     *
     * @return false if the table does not cover the direction, where the field is zero
     */
    boolean coefficients(Vector3 unit, int from, int to, float[] into) {
        double across = Math.sqrt(unit.x() * unit.x() + unit.y() * unit.y());
        double polar = Math.atan2(across, unit.z());
        double turns = (Math.atan2(unit.y(), unit.x()) - grid.phiStart() + AngleGrid.SAME) / (2 * Math.PI);
        double azimuth = grid.phiStart()
                - AngleGrid.SAME
                + (across < AngleGrid.SAME ? 0 : 2 * Math.PI * (turns - Math.floor(turns)));
        if (polar < grid.thetaStart() - AngleGrid.SAME
                || polar > grid.theta(grid.rows() - 1) + AngleGrid.SAME
                || !grid.wraps() && azimuth > grid.phi(grid.columns() - 1) + AngleGrid.SAME) {
            return false;
        }
        double[] ofRows = new double[SplineAxis.TAPS];
        double[] ofColumns = new double[SplineAxis.TAPS];
        int row = theta.weights(polar, ofRows);
        int column = phi.weights(azimuth, ofColumns);
        Arrays.fill(into, from * CartesianField.PARTS, to * CartesianField.PARTS, 0);
        for (int i = 0; i < theta.taps(); i++) {
            addRow(
                    (row + i) * phi.size() + column,
                    ofRows[i],
                    ofColumns,
                    from * CartesianField.PARTS,
                    to * CartesianField.PARTS,
                    into);
        }
        return true;
    }

    /** With fewer than four columns, the spare taps have no weight. */
    private void addRow(int first, double weight, double[] ofColumns, int from, int to, float[] sum) {
        float[] a = coefficients[first];
        float[] b = coefficients[first + 1];
        float[] c = coefficients[first + Math.min(2, phi.taps() - 1)];
        float[] d = coefficients[first + phi.taps() - 1];
        float ofA = (float) (weight * ofColumns[0]);
        float ofB = (float) (weight * ofColumns[1]);
        float ofC = (float) (weight * ofColumns[2]);
        float ofD = (float) (weight * ofColumns[3]);
        for (int i = from; i < to; i++) {
            sum[i] += ofA * a[i] + ofB * b[i] + (ofC * c[i] + ofD * d[i]);
        }
    }

    /**
     * Fills in the errors, and returns the radius. A source at the radius r turns the phase by up to k r Δ in an
     * angular step Δ, so the fourth differences along θ are about (k r Δ)⁴ times the field.
     */
    private double examine(CartesianField field) {
        int parts = CartesianField.PARTS;
        int rowWidth = field.columns * field.width();
        var fourth = new double[] {1, -4, 6, -4, 1};
        var ofFrequencies = IntStream.range(0, frequency.size())
                .mapToObj(frequency::differenceAround)
                .toList();
        int stride = (int) Math.ceil(Math.sqrt(grid.size() / (double) EXAMINED));
        double differences = 0;
        double expected = Double.MIN_NORMAL;
        for (int row = 0; row < grid.rows(); row += stride) {
            double area = Math.sin(grid.theta(row)) + grid.thetaStep() / 8;
            SplineAxis.Difference down = theta.differenceAround(field.top + row);
            var near = field.rows < fourth.length
                    ? down
                    : new SplineAxis.Difference(Math.clamp(field.top + row - 2, 0, field.rows - fourth.length), fourth);
            for (int column = 0; column < grid.columns(); column += stride) {
                SplineAxis.Difference around = phi.differenceAround(field.left + column);
                int own = field.index(row, column);
                for (int k = 0; k < frequency.size(); k++) {
                    double power = area
                            * field.product(own + k * parts, own + k * parts).real();
                    int inColumn = field.index(-field.top, column) + k * parts;
                    int inRow = field.index(row, -field.left) + k * parts;
                    alongFrequency.power()[k] += power;
                    alongAngles.power()[k] += power;
                    alongFrequency.squaredError()[k] +=
                            area * ofFrequencies.get(k).squaredError(field.values, own, parts, parts);
                    alongAngles.squaredError()[k] += area
                            * (down.squaredError(field.values, inColumn, rowWidth, parts)
                                    + around.squaredError(field.values, inRow, field.width(), parts));
                    differences += area * near.square(field.values, inColumn, rowWidth, parts);
                    expected += power * Math.pow(2 * Math.PI * frequency.node(k) / FreeSpace.C * grid.thetaStep(), 8);
                }
            }
        }
        return OUTSKIRTS * Math.pow(differences / expected, 1.0 / 8);
    }
}
