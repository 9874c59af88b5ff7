package org.pulsearray.solver.internal.energy;

import java.util.function.IntToDoubleFunction;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Sums one row of {@link DipolePairs} terms. The geometry is computed in SIMD vectors, and the correlation is then
 * looked up for each pair whose signals overlap. For one thread.
 */
final class DipoleRowSum {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

    static final int LANES = FLOATS.length();

    private static final int CHUNK = 256;
    private static final float ROUNDER = 0x1.8p23f;
    private static final float[] LANE_NUMBERS = laneNumbers();

    private final float[][] columns;
    private final float[] bounds;
    private final float[] table;
    private final float closeSquare;
    private final float steps;

    /** Of the vectors that are in reach: the first rank in each, and the geometry of their pairs. */
    private final int[] starts = new int[CHUNK / LANES];

    private final float[] squares = new float[CHUNK];
    private final float[] lags = new float[CHUNK];
    private final float[] distances = new float[CHUNK];
    private final float[] fars = new float[CHUNK];
    private final float[] nears = new float[CHUNK];

    /** For each look-up: the table's row, and the factors of its four entries. */
    private final float[] rows = new float[2 * CHUNK];

    private final float[][] factors = new float[4][2 * CHUNK];

    DipoleRowSum(float[][] columns, float[] bounds, float[] table, float closeSquare) {
        this.bounds = bounds;
        this.columns = columns;
        this.table = table;
        this.closeSquare = closeSquare;
        steps = table.length / 8;
    }

    /** For each chunk of ranks: the least and the most of x, y, z and the delay. */
    static float[] bounds(float[][] columns, int count) {
        float[] bounds = new float[8 * Math.ceilDiv(count, CHUNK)];
        for (int m = 0; m < count; m++) {
            for (int column = 0; column < 4; column++) {
                int at = 8 * (m / CHUNK) + 2 * column;
                float value = columns[column][m];
                bounds[at] = m % CHUNK == 0 ? value : Math.min(bounds[at], value);
                bounds[at + 1] = m % CHUNK == 0 ? value : Math.max(bounds[at + 1], value);
            }
        }
        return bounds;
    }

    private static float[] laneNumbers() {
        float[] numbers = new float[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            numbers[lane] = lane;
        }
        return numbers;
    }

    /** @param close the term with an element of some rank that is too close for the table */
    double sum(int rank, int end, IntToDoubleFunction close) {
        double sum = 0;
        for (int from = 0; from < end; from += CHUNK) {
            if (isOutOfReach(rank, from / CHUNK)) {
                continue;
            }
            int length = select(rank, from, Math.min(end, from + CHUNK));
            boolean anyClose = weigh(rank, end, length);
            sum += lookUp(prepare(length, 1, prepare(length, -1, 0)));
            for (int i = 0; anyClose && i < length; i++) {
                int other = starts[i / LANES] + i % LANES;
                if (squares[i] < closeSquare && other < end && other != rank) {
                    sum += close.applyAsDouble(other);
                }
            }
        }
        return sum;
    }

    private boolean isOutOfReach(int rank, int chunk) {
        int at = 8 * chunk;
        float square = 0;
        for (int axis = 0; axis < 3; axis++, at += 2) {
            float gap = Math.max(bounds[at] - columns[axis][rank], columns[axis][rank] - bounds[at + 1]);
            square += gap > 0 ? gap * gap : 0;
        }
        float reach = steps + Math.max(columns[3][rank] - bounds[at], bounds[at + 1] - columns[3][rank]);
        return square > reach * reach + closeSquare;
    }

    /** Keeps the vectors of elements in which a pair is close or in reach. Returns their length. */
    private int select(int rank, int from, int to) {
        int length = 0;
        for (int m = from; m < to; m += LANES) {
            var x = FloatVector.fromArray(FLOATS, columns[0], m).sub(columns[0][rank]);
            var y = FloatVector.fromArray(FLOATS, columns[1], m).sub(columns[1][rank]);
            var z = FloatVector.fromArray(FLOATS, columns[2], m).sub(columns[2][rank]);
            var lag = FloatVector.fromArray(FLOATS, columns[3], m)
                    .sub(columns[3][rank])
                    .abs();
            var square = x.mul(x).add(y.mul(y)).add(z.mul(z));
            var reach = lag.add(steps);
            if (square.lt(reach.mul(reach).add(closeSquare)).anyTrue()) {
                starts[length / LANES] = m;
                square.intoArray(squares, length);
                lag.intoArray(lags, length);
                length += LANES;
            }
        }
        return length;
    }

    /** Finds α / r and β / r², as zero for pairs that are close or past the end. Returns whether any is close. */
    private boolean weigh(int rank, int end, int length) {
        float ownX = columns[4][rank];
        float ownY = columns[5][rank];
        float ownZ = columns[6][rank];
        boolean anyClose = false;
        for (int i = 0; i < length; i += LANES) {
            int m = starts[i / LANES];
            var x = FloatVector.fromArray(FLOATS, columns[0], m).sub(columns[0][rank]);
            var y = FloatVector.fromArray(FLOATS, columns[1], m).sub(columns[1][rank]);
            var z = FloatVector.fromArray(FLOATS, columns[2], m).sub(columns[2][rank]);
            var otherX = FloatVector.fromArray(FLOATS, columns[4], m);
            var otherY = FloatVector.fromArray(FLOATS, columns[5], m);
            var otherZ = FloatVector.fromArray(FLOATS, columns[6], m);
            var square = FloatVector.fromArray(FLOATS, squares, i);
            var close = square.lt(closeSquare);
            anyClose |= close.anyTrue();
            var distance = square.blend(1f, close).sqrt();
            var counted = FloatVector.fromArray(FLOATS, LANE_NUMBERS, 0).lt(end - m);
            var inverse =
                    FloatVector.zero(FLOATS).blend(1f, counted).blend(0f, close).div(distance);
            var inverseSquare = inverse.mul(inverse);
            var both = otherX.mul(ownX).add(otherY.mul(ownY)).add(otherZ.mul(ownZ));
            var own = x.mul(ownX).add(y.mul(ownY)).add(z.mul(ownZ));
            var radial =
                    x.mul(otherX).add(y.mul(otherY)).add(z.mul(otherZ)).mul(own).mul(inverseSquare);
            distance.intoArray(distances, i);
            var inPhase = FloatVector.fromArray(FLOATS, columns[7], m)
                    .mul(columns[7][rank])
                    .add(FloatVector.fromArray(FLOATS, columns[8], m).mul(columns[8][rank]));
            both.sub(radial).mul(inverse).mul(inPhase).intoArray(fars, i);
            both.sub(radial.mul(3f)).mul(inverseSquare).mul(inPhase).intoArray(nears, i);
        }
        return anyClose;
    }

    /** Appends the look-ups at the times r ± τ, each with a first-order step from the nearest row. */
    private int prepare(int length, float sign, int filled) {
        int next = filled;
        for (int i = 0; i < length; i += LANES) {
            var distance = FloatVector.fromArray(FLOATS, distances, i);
            var time = FloatVector.fromArray(FLOATS, lags, i).mul(sign).add(distance);
            var inside = time.abs().lt(steps);
            if (inside.anyTrue()) {
                var zero = FloatVector.zero(FLOATS);
                var nearest = time.add(ROUNDER).sub(ROUNDER);
                var rest = time.sub(nearest);
                var far = zero.blend(FloatVector.fromArray(FLOATS, fars, i), inside);
                var near = zero.blend(FloatVector.fromArray(FLOATS, nears, i), inside);
                var nearer = near.div(distance);
                zero.blend(nearest.add(steps).mul(4f), inside).intoArray(rows, next);
                nearer.intoArray(factors[0], next);
                nearer.mul(rest).sub(near).intoArray(factors[1], next);
                far.sub(near.mul(rest)).intoArray(factors[2], next);
                far.mul(rest).intoArray(factors[3], next);
                next += LANES;
            }
        }
        return next;
    }

    private double lookUp(int length) {
        float[] ofValue = factors[0];
        float[] ofSlope = factors[1];
        float[] ofBend = factors[2];
        float[] ofThird = factors[3];
        float sum = 0;
        for (int i = 0; i < length; i++) {
            int row = (int) rows[i];
            sum += ofThird[i] * table[row + 3]
                    + ofBend[i] * table[row + 2]
                    + (ofSlope[i] * table[row + 1] + ofValue[i] * table[row]);
        }
        return sum;
    }
}
