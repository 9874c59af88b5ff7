package org.pulsearray.solver.internal.fast;

import static org.pulsearray.solver.internal.fast.VectorLanes.COMPLEX;
import static org.pulsearray.solver.internal.fast.VectorLanes.COUNT;
import static org.pulsearray.solver.internal.fast.VectorLanes.FLOATS;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.internal.Sources.Group;

/**
 * The array factor of a few elements, as a direct sum. Each element's phasor is multiplied by a fixed rotation to get
 * from one bin to the next.
 */
final class DirectSum implements ArrayFactor {
    /** So many phasors turn side by side, which hides the time that each turn must wait for the last. */
    private static final int TOGETHER = 4;

    /** After so many bins the phasors are computed afresh, before float rounding adds up. */
    private static final int RUN = 128;

    private static final int ROW = TOGETHER * COUNT;

    /** The imaginary parts of weights that have none. */
    private static final float[] REAL = {};

    private final KernelTables tables;
    private final DirectionBatch batch;
    private final double[] centres = new double[COUNT];
    private final double[] turnsPerBin = new double[ROW];
    private final float[] weights = new float[TOGETHER];
    private final float[] shiftedWeights = new float[TOGETHER];
    private final float[] turns = new float[ROW];
    private final float[] real = new float[ROW];
    private final float[] imaginary = new float[ROW];
    private final float[] stepCos = new float[ROW];
    private final float[] stepSin = new float[ROW];

    DirectSum(KernelTables tables, DirectionBatch batch) {
        this.tables = tables;
        this.batch = batch;
        Arrays.fill(centres, -tables.timeWindow.span() / 2 / tables.timeWindow.window());
    }

    @Override
    public void compute(Group group, float[] all, float[] into, Monitor monitor) {
        compute(group, all, REAL, into, into, monitor);
    }

    @Override
    public void compute(Group group, float[] all, float[] shifted, float[] into, float[] scratch, Monitor monitor) {
        int bins = tables.band.bins();

        Arrays.fill(into, 0, bins * COMPLEX, 0);
        for (int first = group.from(); first < group.to(); first += TOGETHER) {
            batch.arrivals(
                    first,
                    Math.min(first + TOGETHER, group.to()),
                    -1 / tables.timeWindow.window(),
                    centres,
                    turnsPerBin);
            Arrays.fill(weights, 1);
            Arrays.fill(shiftedWeights, 0);
            phasors(1, stepCos, stepSin);
            for (int i = 0; i < TOGETHER; i++) {
                weights[i] = first + i < group.to() ? all[first + i] : 0;
                shiftedWeights[i] = first + i < Math.min(group.to(), shifted.length) ? shifted[first + i] : 0;
            }
            for (int from = 0; from < bins; from += RUN) {
                monitor.checkCancelled();
                phasors(from, real, imaginary);
                turn(from * COMPLEX, Math.min(bins, from + RUN) * COMPLEX, into);
            }
        }
    }

    /** The weighted phasors of one bin. */
    private void phasors(int bin, float[] cos, float[] sin) {
        for (int i = 0; i < ROW; i++) {
            double angle = turnsPerBin[i] * bin;
            turns[i] = (float) (angle - Math.rint(angle));
        }
        VectorLanes.sines(turns, ROW, sin, cos);
        for (int i = 0; i < ROW; i++) {
            float unweighted = 1 - cos[i];
            cos[i] = weights[i / COUNT] * unweighted - shiftedWeights[i / COUNT] * sin[i];
            sin[i] = weights[i / COUNT] * sin[i] + shiftedWeights[i / COUNT] * unweighted;
        }
    }

    private void turn(int from, int to, float[] sum) {
        var aR = FloatVector.fromArray(FLOATS, real, 0);
        var aI = FloatVector.fromArray(FLOATS, imaginary, 0);
        var aCos = FloatVector.fromArray(FLOATS, stepCos, 0);
        var aSin = FloatVector.fromArray(FLOATS, stepSin, 0);
        var bR = FloatVector.fromArray(FLOATS, real, COUNT);
        var bI = FloatVector.fromArray(FLOATS, imaginary, COUNT);
        var bCos = FloatVector.fromArray(FLOATS, stepCos, COUNT);
        var bSin = FloatVector.fromArray(FLOATS, stepSin, COUNT);
        var cR = FloatVector.fromArray(FLOATS, real, 2 * COUNT);
        var cI = FloatVector.fromArray(FLOATS, imaginary, 2 * COUNT);
        var cCos = FloatVector.fromArray(FLOATS, stepCos, 2 * COUNT);
        var cSin = FloatVector.fromArray(FLOATS, stepSin, 2 * COUNT);
        var dR = FloatVector.fromArray(FLOATS, real, 3 * COUNT);
        var dI = FloatVector.fromArray(FLOATS, imaginary, 3 * COUNT);
        var dCos = FloatVector.fromArray(FLOATS, stepCos, 3 * COUNT);
        var dSin = FloatVector.fromArray(FLOATS, stepSin, 3 * COUNT);
        for (int i = from; i < to; i += COMPLEX) {
            aR.add(bR)
                    .add(cR.add(dR))
                    .add(FloatVector.fromArray(FLOATS, sum, i))
                    .intoArray(sum, i);
            aI.add(bI)
                    .add(cI.add(dI))
                    .add(FloatVector.fromArray(FLOATS, sum, i + COUNT))
                    .intoArray(sum, i + COUNT);
            var next = aR.mul(aCos).sub(aI.mul(aSin));
            aI = aR.mul(aSin).add(aI.mul(aCos));
            aR = next;
            next = bR.mul(bCos).sub(bI.mul(bSin));
            bI = bR.mul(bSin).add(bI.mul(bCos));
            bR = next;
            next = cR.mul(cCos).sub(cI.mul(cSin));
            cI = cR.mul(cSin).add(cI.mul(cCos));
            cR = next;
            next = dR.mul(dCos).sub(dI.mul(dSin));
            dI = dR.mul(dSin).add(dI.mul(dCos));
            dR = next;
        }
    }
}
