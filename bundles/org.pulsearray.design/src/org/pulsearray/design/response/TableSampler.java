package org.pulsearray.design.response;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.ResponseBounds;
import org.pulsearray.solver.api.Vector3;

/** Evaluates a table's spline at evenly spaced frequencies, and puts the phase centre's delay back. */
final class TableSampler implements ElementResponse.Sampler {
    private static final int ROWS = 4;

    private final PatternSpline spline;
    private final PhaseCentre centre;
    private final double lowest;
    private final double spacing;
    private final int count;
    /** The frequencies in the table's band, from the first up to but without the last. */
    private final int from;

    private final int to;
    /** For each of those, its first coefficient and the weights, which have the factor scale / ω in them. */
    private final int[] firsts;

    private final double[] weights;
    private final int firstCoefficient;
    private final int endCoefficient;
    private final float[] cartesian;
    private final double[] projected;

    /** @param scale turns j G / ω into h */
    TableSampler(PatternSpline spline, PhaseCentre centre, double scale, double lowest, double spacing, int count) {
        this.spline = spline;
        this.centre = centre;
        this.lowest = lowest;
        this.spacing = spacing;
        this.count = count;
        ResponseBounds bounds = TabulatedResponse.boundsOf(spline.frequencies(), 0);
        int[] inBand = IntStream.range(0, count)
                .filter(k -> bounds.holds(lowest + k * spacing))
                .toArray();
        from = inBand.length == 0 ? 0 : inBand[0];
        to = from + inBand.length;
        firsts = new int[inBand.length];
        weights = new double[inBand.length * SplineAxis.TAPS];
        double[] own = new double[SplineAxis.TAPS];
        for (int i = 0; i < inBand.length; i++) {
            double omega = lowest + inBand[i] * spacing;
            firsts[i] = spline.frequency.weights(omega / (2 * Math.PI), own);
            for (int tap = 0; tap < own.length; tap++) {
                weights[i * own.length + tap] = own[tap] * scale / omega;
            }
        }
        firstCoefficient = inBand.length == 0 ? 0 : firsts[0];
        endCoefficient = inBand.length == 0 ? 0 : firsts[inBand.length - 1] + spline.frequency.taps();
        cartesian = new float[endCoefficient * CartesianField.PARTS];
        projected = new double[(endCoefficient - firstCoefficient + SplineAxis.TAPS) * ROWS];
    }

    @Override
    public void sample(Vector3 direction, Vector3 first, Vector3 second, double[][] into) {
        boolean covered = spline.coefficients(direction, firstCoefficient, endCoefficient, cartesian);
        for (double[] row : into) {
            Arrays.fill(row, 0, covered ? from : count, 0);
            Arrays.fill(row, to, count, 0);
        }
        if (covered) {
            project(first, 0);
            project(second, 2);
            evaluate(centre.advance(direction), into);
        }
    }

    private void project(Vector3 axis, int row) {
        for (int at = firstCoefficient * CartesianField.PARTS, target = row;
                at < cartesian.length;
                at += CartesianField.PARTS, target += ROWS) {
            projected[target] = axis.x() * cartesian[at] + axis.y() * cartesian[at + 2] + axis.z() * cartesian[at + 4];
            projected[target + 1] =
                    axis.x() * cartesian[at + 1] + axis.y() * cartesian[at + 3] + axis.z() * cartesian[at + 5];
        }
    }

    /** The phasor j exp(jω · advance) is turned from one frequency to the next. */
    private void evaluate(double advance, double[][] into) {
        double real = -Math.sin((lowest + from * spacing) * advance);
        double imaginary = Math.cos((lowest + from * spacing) * advance);
        double cos = Math.cos(spacing * advance);
        double sin = Math.sin(spacing * advance);
        for (int i = 0; i < firsts.length; i++) {
            int at = (firsts[i] - firstCoefficient) * ROWS;
            for (int row = 0; row < ROWS; row += 2) {
                double ownReal = blend(i, at + row);
                double ownImaginary = blend(i, at + row + 1);
                into[row][from + i] = ownReal * real - ownImaginary * imaginary;
                into[row + 1][from + i] = ownReal * imaginary + ownImaginary * real;
            }
            double turned = real * cos - imaginary * sin;
            imaginary = real * sin + imaginary * cos;
            real = turned;
        }
    }

    private double blend(int frequency, int at) {
        int tap = frequency * SplineAxis.TAPS;
        return weights[tap] * projected[at]
                + weights[tap + 1] * projected[at + ROWS]
                + (weights[tap + 2] * projected[at + 2 * ROWS] + weights[tap + 3] * projected[at + 3 * ROWS]);
    }
}
