package org.pulsearray.solver.internal.fast;

import static org.pulsearray.solver.internal.fast.VectorLanes.COUNT;
import static org.pulsearray.solver.internal.fast.VectorLanes.FLOATS;

import jdk.incubator.vector.FloatVector;
import org.pulsearray.solver.internal.PreparedProblem;
import org.pulsearray.solver.internal.WireShape;

/**
 * Piecewise Lagrange interpolation in frequency. A wire element's factor is smooth, so it is computed at six Chebyshev
 * points of each panel of bins, and interpolated between them.
 */
final class FrequencyPanels {
    private static final int NODES = 6;

    private final int bins;
    private final int length;
    private final int[] nodes = new int[NODES];
    private final float[] lagrange;

    FrequencyPanels(PreparedProblem setup, double spacing, int bins) {
        this.bins = bins;
        length = length(setup, spacing, bins);
        for (int i = 0; i < NODES; i++) {
            double chebyshev = (length - 1) * (1 - Math.cos(Math.PI * i / (NODES - 1))) / 2;
            nodes[i] = Math.clamp(Math.round(chebyshev), i, length - NODES + i);
        }
        lagrange = new float[length * NODES];
        for (int at = 0; at < lagrange.length; at++) {
            double product = 1;
            for (int other : nodes) {
                int own = nodes[at % NODES];
                product *= other == own ? 1 : (at / NODES - other) / (double) (own - other);
            }
            lagrange[at] = (float) product;
        }
    }

    /** Over a panel across which the element's phase grows by z, the error is below z⁶ / 11,520. */
    private static int length(PreparedProblem setup, double spacing, int bins) {
        double phase = Math.pow(100 * setup.accuracy().tolerance(), 1.0 / NODES);
        double reach = setup.sources().largestShape().map(WireShape::reach).orElse(0.0);
        double count = Math.max(1, Math.ceil(bins * spacing * reach / phase));
        return Math.max(NODES, (int) Math.ceil(bins / count));
    }

    /** The number of nodes in all panels. */
    static int nodeCount(PreparedProblem setup, double spacing, int bins) {
        return Math.ceilDiv(bins, length(setup, spacing, bins)) * NODES;
    }

    int nodeCount() {
        return Math.ceilDiv(bins, length) * NODES;
    }

    /** The bin at which a node lies. */
    int bin(int node) {
        return node / NODES * length + nodes[node % NODES];
    }

    /** From values at the nodes to values in all bins, each times its own gain. */
    void interpolate(float[] values, float[] gains, float[] into) {
        for (int from = 0, at = 0; from < bins; from += length, at += NODES * COUNT) {
            interpolate(values, at, from, Math.min(bins, from + length), gains, into);
        }
    }

    private void interpolate(float[] values, int at, int from, int to, float[] gains, float[] into) {
        var a = FloatVector.fromArray(FLOATS, values, at);
        var b = FloatVector.fromArray(FLOATS, values, at + COUNT);
        var c = FloatVector.fromArray(FLOATS, values, at + 2 * COUNT);
        var d = FloatVector.fromArray(FLOATS, values, at + 3 * COUNT);
        var e = FloatVector.fromArray(FLOATS, values, at + 4 * COUNT);
        var f = FloatVector.fromArray(FLOATS, values, at + 5 * COUNT);
        for (int k = from; k < to; k++) {
            int row = (k - from) * NODES;
            var low = a.mul(lagrange[row]).add(b.mul(lagrange[row + 1])).add(c.mul(lagrange[row + 2]));
            var high = d.mul(lagrange[row + 3]).add(e.mul(lagrange[row + 4])).add(f.mul(lagrange[row + 5]));
            low.add(high).mul(gains[k]).intoArray(into, k * COUNT);
        }
    }
}
