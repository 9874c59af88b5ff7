package org.pulsearray.solver.internal.time;

import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.internal.QuinticSpline;
import org.pulsearray.solver.internal.WireShape;
import org.pulsearray.solver.internal.WireShape.Wire;

/**
 * The far field of straight wires for one pulse p. A wire from P to Q, with a = ξ·P / c and b = ξ·Q / c, has
 * A = (Q − P) · mean of p over [t + a, t + b] (28, 29).
 */
final class WireField {
    private static final int MOST_CELLS = 1 << 20;

    private final Pulse pulse;
    private final QuinticSpline integral;
    private final double tiny;

    /** @param resolution a time over which the pulse is smooth */
    WireField(Pulse pulse, double resolution, Monitor monitor) {
        this.pulse = pulse;
        double duration = pulse.end() - pulse.start();
        int cells = (int) Math.min(MOST_CELLS, Math.ceil(duration / resolution));
        double step = duration / cells;
        double[][] nodes = new double[3][cells + 1];
        for (int i = 0; i <= cells; i++) {
            monitor.checkCancelled();
            double time = pulse.start() + i * step;
            nodes[1][i] = pulse.value(time);
            nodes[2][i] = pulse.slope(time);
            if (i > 0) {
                // Simpson's rule with end corrections, exact to the fifth degree.
                double values = 7 * (nodes[1][i - 1] + nodes[1][i]) + 16 * pulse.value(time - step / 2);
                nodes[0][i] = nodes[0][i - 1] + step * (values / 30 + step * (nodes[2][i - 1] - nodes[2][i]) / 60);
            }
        }
        integral = new QuinticSpline(pulse.start(), step, nodes);
        tiny = 1e-5 * pulse.width();
    }

    /** Adds the field of an element that carries weight · p(t − arrival). */
    void add(WireShape shape, Direction direction, double arrival, double weight, FieldSamples sum, Monitor monitor) {
        Vector3 xi = direction.unit();
        Vector3 thetaUnit = direction.thetaUnit();
        Vector3 phiUnit = direction.phiUnit();
        double[][] rows = sum.rows();
        double step = sum.step();
        double origin = sum.first() * step - arrival;
        int from = Math.max(0, (int) ((pulse.start() - shape.reach() - origin) / step));
        int to = Math.min(sum.size() - 1, (int) ((pulse.end() + shape.reach() - origin) / step));
        for (Wire wire : shape.wires()) {
            monitor.checkCancelled();
            double a = xi.dot(wire.at(0));
            double b = xi.dot(wire.at(1));
            double theta = weight * FreeSpace.C * thetaUnit.dot(wire.span());
            double phi = weight * FreeSpace.C * phiUnit.dot(wire.span());
            // The difference quotient cancels as b → a, where it becomes a derivative.
            boolean across = Math.abs(b - a) < tiny;
            double inverse = 1 / (b - a);
            for (int i = from; i <= to; i++) {
                double t = origin + i * step;
                double mean = across
                        ? integral.slope(t + (a + b) / 2)
                        : (integral.value(t + b) - integral.value(t + a)) * inverse;
                double rate = across
                        ? integral.bend(t + (a + b) / 2)
                        : (integral.slope(t + b) - integral.slope(t + a)) * inverse;
                rows[0][i] += theta * mean;
                rows[1][i] += phi * mean;
                rows[FieldSamples.RATE][i] += theta * rate;
                rows[FieldSamples.RATE + 1][i] += phi * rate;
            }
        }
    }
}
