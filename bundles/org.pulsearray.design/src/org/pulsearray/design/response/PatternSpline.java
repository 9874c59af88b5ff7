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

    private final CartesianField field;
    private final SplineAxis theta;
    private final SplineAxis phi;
    private final double radius;

    /** @param nearDelay that of another port of the same array, if there is one */
    PatternSpline(FarFieldSamples samples, OptionalDouble nearDelay) {
        field = new CartesianField(samples);
        AngleGrid grid = field.grid;
        PhaseCentre found = PhaseCentre.of(field, nearDelay);
        centre = found;
        field.advance(direction -> -found.advance(direction));
        field.fillMargins();
        frequency = new SplineAxis(field.frequencies);
        theta = SplineAxis.even(grid.theta(-field.top), grid.thetaStep(), field.rows);
        phi = SplineAxis.even(grid.phi(-field.left), grid.phiStep(), field.columns);
        alongFrequency = new InterpolationError(field.frequencies);
        alongAngles = new InterpolationError(field.frequencies);
        radius = examine();
        for (int at = 0; at < field.values.length; at += field.width()) {
            frequency.solve(field.values, at, CartesianField.PARTS);
        }
        for (int row = 0; row < field.rows; row++) {
            phi.solve(field.values, row * field.columns * field.width(), field.width());
        }
        theta.solve(field.values, 0, field.columns * field.width());
    }

    /** In metres, about the phase centre. */
    double radius() {
        return radius;
    }

    double[] frequencies() {
        return field.frequencies;
    }

    /**
     * The coefficients along the frequency axis in one direction, from one of them up to but without another.
     *
     * @return false if the table does not cover the direction, where the field is zero
     */
    boolean coefficients(Vector3 unit, int from, int to, float[] into) {
        AngleGrid grid = field.grid;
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
        int length = (to - from) * CartesianField.PARTS;
        Arrays.fill(into, 0, length, 0);
        for (int i = 0; i < theta.taps(); i++) {
            for (int j = 0; j < phi.taps(); j++) {
                int at = ((row + i) * field.columns + column + j) * field.width() + from * CartesianField.PARTS;
                add(field.values, at, (float) (ofRows[i] * ofColumns[j]), into, length);
            }
        }
        return true;
    }

    private static void add(float[] values, int at, float weight, float[] sum, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += weight * values[at + i];
        }
    }

    /**
     * Fills in the errors, and returns the radius. A source at the radius r turns the phase by up to k r Δ in an
     * angular step Δ, so the fourth differences along θ are about (k r Δ)⁴ times the field.
     */
    private double examine() {
        AngleGrid grid = field.grid;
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
