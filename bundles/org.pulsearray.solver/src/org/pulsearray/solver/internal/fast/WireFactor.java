package org.pulsearray.solver.internal.fast;

import static org.pulsearray.solver.internal.fast.ElementFactors.PARTS;
import static org.pulsearray.solver.internal.fast.VectorLanes.COUNT;
import static org.pulsearray.solver.internal.fast.VectorLanes.FLOATS;

import jdk.incubator.vector.FloatVector;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.internal.WireShape;
import org.pulsearray.solver.internal.WireShape.Wire;
import org.pulsearray.solver.internal.fast.DirectionBatch.Axis;

/**
 * The element's factor e = Σ (Q − P)⊥ exp(jω (a + b) / 2) sinc(ω (b − a) / 2) over its wires: (28) and (29) in
 * frequency. It is summed as the chord plus each wire's departure from 1, so a small loop does not cancel in float.
 */
final class WireFactor {

    /** Rows as long as the nodes that an instance holds. */
    static final int NODE_ROWS = PARTS + 6;

    private final KernelTables tables;
    private final DirectionBatch batch;
    private final int length;
    private final float[] bins;
    private final float[] gains;
    private final float[] squaredGains;
    private final float[] perGain;
    private final float[][] parts;
    private final float[] turns;
    private final float[] sine;
    private final float[] versine;
    private final float[] middle = new float[COUNT];
    private final float[] halfSpan = new float[COUNT];
    private final float[] theta = new float[COUNT];
    private final float[] phi = new float[COUNT];

    WireFactor(KernelTables tables, DirectionBatch batch) {
        this.tables = tables;
        this.batch = batch;
        // A loop's factor grows with ω. Interpolating e / ω keeps the low frequencies accurate.
        boolean closed = tables.setup.sources().allClosed();
        bins = new float[tables.panels.nodeCount()];
        perGain = new float[bins.length];
        for (int node = 0; node < bins.length; node++) {
            bins[node] = Math.max(tables.panels.bin(node), 1e-3f);
            perGain[node] = closed ? 1 / bins[node] : 1;
        }
        gains = new float[tables.band.bins()];
        squaredGains = new float[gains.length];
        for (int k = 0; k < gains.length; k++) {
            gains[k] = closed ? k : 1;
            squaredGains[k] = gains[k] * gains[k];
        }
        length = bins.length * COUNT;
        parts = new float[PARTS][length];
        turns = new float[2 * length];
        sine = new float[2 * length];
        versine = new float[2 * length];
    }

    /** The four parts of e in every bin. */
    void vector(WireShape shape, float[][] into, Monitor monitor) {
        atNodes(shape, monitor);
        for (int part = 0; part < PARTS; part++) {
            tables.panels.interpolate(parts[part], gains, into[part]);
        }
    }

    /** ‖e‖² in every bin. */
    void power(WireShape shape, float[] into, Monitor monitor) {
        atNodes(shape, monitor);
        squares(parts, length, turns);
        tables.panels.interpolate(turns, squaredGains, into);
    }

    /** The squared norm of a field from its four parts. */
    static void squares(float[][] field, int length, float[] into) {
        for (int i = 0; i < length; i += COUNT) {
            var a = FloatVector.fromArray(FLOATS, field[0], i);
            var b = FloatVector.fromArray(FLOATS, field[1], i);
            var c = FloatVector.fromArray(FLOATS, field[2], i);
            var d = FloatVector.fromArray(FLOATS, field[3], i);
            a.mul(a).add(b.mul(b)).add(c.mul(c)).add(d.mul(d)).intoArray(into, i);
        }
    }

    private void atNodes(WireShape shape, Monitor monitor) {
        double perLength = 1 / tables.lengthUnit;
        double perWindow = 1 / tables.timeWindow.window();
        batch.project(shape.chord(), perLength, Axis.THETA, theta);
        batch.project(shape.chord(), perLength, Axis.PHI, phi);
        startWithChord();
        for (int i = 0; i < shape.wires().size(); i++) {
            monitor.checkCancelled();
            Wire wire = shape.wires().get(i);
            batch.project(wire.middle(), perWindow, Axis.RADIAL, middle);
            batch.project(wire.span(), perWindow / 2, Axis.RADIAL, halfSpan);
            batch.project(wire.span(), perLength, Axis.THETA, theta);
            batch.project(wire.span(), perLength, Axis.PHI, phi);
            findAngles();
            VectorLanes.sines(turns, 2 * length, sine, versine);
            findDepartures();
            add(theta, parts[0], parts[1]);
            add(phi, parts[2], parts[3]);
        }
    }

    private void startWithChord() {
        for (int node = 0; node < bins.length; node++) {
            FloatVector.fromArray(FLOATS, theta, 0).mul(perGain[node]).intoArray(parts[0], node * COUNT);
            FloatVector.zero(FLOATS).intoArray(parts[1], node * COUNT);
            FloatVector.fromArray(FLOATS, phi, 0).mul(perGain[node]).intoArray(parts[2], node * COUNT);
            FloatVector.zero(FLOATS).intoArray(parts[3], node * COUNT);
        }
    }

    /** The phase of the wire's middle in the first half of the turns, and the angle of its sinc in the second. */
    private void findAngles() {
        for (int node = 0; node < bins.length; node++) {
            FloatVector.fromArray(FLOATS, middle, 0).mul(bins[node]).intoArray(turns, node * COUNT);
            FloatVector.fromArray(FLOATS, halfSpan, 0).mul(bins[node]).intoArray(turns, length + node * COUNT);
        }
    }

    /** Replaces the first halves of the versines and sines with the two parts of exp(jψ) sinc(x) − 1. */
    private void findDepartures() {
        for (int i = 0; i < length; i += COUNT) {
            var x = FloatVector.fromArray(FLOATS, turns, length + i).mul((float) (2 * Math.PI));
            var square = x.mul(x);
            var series = square.mul(1f / 362_880).sub(1f / 5040).mul(square).add(1f / 120);
            series = series.mul(square).sub(1f / 6).mul(square);
            var quotient =
                    FloatVector.fromArray(FLOATS, sine, length + i).div(x).sub(1f);
            var droop = quotient.blend(series, square.lt(0.7f));
            var sinc = droop.add(1f);
            droop.sub(FloatVector.fromArray(FLOATS, versine, i).mul(sinc)).intoArray(versine, i);
            FloatVector.fromArray(FLOATS, sine, i).mul(sinc).intoArray(sine, i);
        }
    }

    private void add(float[] component, float[] real, float[] imaginary) {
        for (int node = 0; node < bins.length; node++) {
            int i = node * COUNT;
            var share = FloatVector.fromArray(FLOATS, component, 0).mul(perGain[node]);
            FloatVector.fromArray(FLOATS, versine, i)
                    .mul(share)
                    .add(FloatVector.fromArray(FLOATS, real, i))
                    .intoArray(real, i);
            FloatVector.fromArray(FLOATS, sine, i)
                    .mul(share)
                    .add(FloatVector.fromArray(FLOATS, imaginary, i))
                    .intoArray(imaginary, i);
        }
    }
}
