package org.pulsearray.design.response;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Interpolation along one axis by a cubic B-spline with not-a-knot ends (de Boor, A Practical Guide to Splines). With
 * fewer than four nodes it is the polynomial through them. Commons Math's splines take one function at a time and have
 * natural ends, which are far less accurate at the edges of a band.
 */
final class SplineAxis {
    static final int TAPS = 4;

    /** The diagonals of the collocation matrix on each side of the main one. */
    private static final int SIDE = TAPS - 1;

    private final double[] nodes;
    private final int degree;
    private final double[] knots;
    /** The matrix's LU factors, by row and diagonal. It is totally positive, so it needs no pivoting. */
    private final double[][] factors;

    /** @param nodes rising */
    SplineAxis(double[] nodes) {
        int count = nodes.length;
        this.nodes = nodes;
        degree = Math.min(SIDE, count - 1);
        knots = new double[count + degree + 1];
        Arrays.setAll(knots, i -> i <= degree ? nodes[0] : i >= count ? nodes[count - 1] : nodes[i - 2]);
        factors = new double[count][2 * SIDE + 1];
        double[] weights = new double[TAPS];
        for (int row = 0; row < count; row++) {
            int first = weights(nodes[row], weights);
            System.arraycopy(weights, 0, factors[row], first - row + SIDE, taps());
        }
        for (int pivot = 0; pivot < count; pivot++) {
            for (int below = 1; below <= SIDE && pivot + below < count; below++) {
                double[] row = factors[pivot + below];
                row[SIDE - below] /= factors[pivot][SIDE];
                for (int right = 1; right <= SIDE; right++) {
                    row[SIDE - below + right] -= row[SIDE - below] * factors[pivot][SIDE + right];
                }
            }
        }
    }

    static SplineAxis even(double start, double step, int count) {
        return new SplineAxis(
                IntStream.range(0, count).mapToDouble(i -> start + i * step).toArray());
    }

    int size() {
        return nodes.length;
    }

    double node(int index) {
        return nodes[index];
    }

    /** How many coefficients bear on a value. */
    int taps() {
        return degree + 1;
    }

    /** Fills in the weights at a place by the Cox–de Boor recurrence, and returns the first coefficient's index. */
    int weights(double place, double[] into) {
        int found = Arrays.binarySearch(nodes, place);
        int cell = found >= 0 ? found : -found - 2;
        int span = Math.clamp(cell + 2L, degree, nodes.length - 1);
        Arrays.fill(into, 0);
        into[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            for (int i = 0; i < order; i++) {
                double right = knots[span + i + 1] - place;
                double left = place - knots[span + 1 - order + i];
                double share = into[i] / (right + left);
                into[i] = carried + right * share;
                carried = left * share;
            }
            into[order] = carried;
        }
        return span - degree;
    }

    /** Replaces values with coefficients. From {@code offset}, each node has {@code width} values side by side. */
    void solve(float[] data, int offset, int width) {
        for (int row = 0; row < nodes.length; row++) {
            for (int back = 1; back <= Math.min(SIDE, row); back++) {
                subtract(data, offset + row * width, offset + (row - back) * width, width, factors[row][SIDE - back]);
            }
        }
        for (int row = nodes.length - 1; row >= 0; row--) {
            int at = offset + row * width;
            for (int ahead = 1; ahead <= SIDE && row + ahead < nodes.length; ahead++) {
                subtract(data, at, at + ahead * width, width, factors[row][SIDE + ahead]);
            }
            float inverse = (float) (1 / factors[row][SIDE]);
            for (int i = at; i < at + width; i++) {
                data[i] *= inverse;
            }
        }
    }

    /**
     * The highest divided difference that fits around a node, up to the eighth, as weights whose magnitudes sum to 1.
     * It is near 0 for what the spline follows, and near 1 for values that alternate.
     */
    Difference differenceAround(int node) {
        double[] weights = new double[Math.min(9, nodes.length)];
        int first = Math.clamp(node - weights.length / 2, 0, nodes.length - weights.length);
        double span = nodes[first + weights.length - 1] - nodes[first];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weights.length > 1 ? 1 : 0;
            for (int j = 0; j < weights.length; j++) {
                weights[i] *= i == j ? 1 : span / (nodes[first + i] - nodes[first + j]);
            }
        }
        double sum = Math.max(
                Double.MIN_NORMAL, Arrays.stream(weights).map(Math::abs).sum());
        return new Difference(
                first, Arrays.stream(weights).map(weight -> weight / sum).toArray());
    }

    /** Weights for the nodes from {@code first} on. */
    record Difference(int first, double[] weights) {
        /**
         * For a sinusoid of three to six samples a period, the spline's rms error is about this share of the
         * difference.
         */
        private static final double ERROR = 0.5;

        /** The squared interpolation error that it suggests. */
        double squaredError(float[] data, int offset, int stride, int width) {
            return ERROR * ERROR * square(data, offset, stride, width);
        }

        /** Its square, summed over {@code width} values whose nodes are a stride apart. */
        double square(float[] data, int offset, int stride, int width) {
            double squares = 0;
            for (int part = 0; part < width; part++) {
                double sum = 0;
                for (int i = 0; i < weights.length; i++) {
                    sum += weights[i] * data[offset + (first + i) * stride + part];
                }
                squares += sum * sum;
            }
            return squares;
        }
    }

    private static void subtract(float[] data, int target, int source, int width, double factor) {
        float single = (float) factor;
        for (int i = 0; single != 0 && i < width; i++) {
            data[target + i] -= single * data[source + i];
        }
    }
}
