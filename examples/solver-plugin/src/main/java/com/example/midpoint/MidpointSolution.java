package com.example.midpoint;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Solution;
import org.pulsearray.solver.api.Train.Firing;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.Waveform;

/**
 * A(ξ, t) = Σ w (Q − P) I(t − T + ξ·(P + Q) / 2c), over the wires from P to Q. It gives only waveforms; PulseArray
 * derives energy, directivity and fidelity from them.
 *
 * @param step the time between samples, in seconds
 */
record MidpointSolution(Problem problem, double step) implements Solution {
    /** One pulse from one wire: when it arrives, and the two components of its strength in A·m. */
    private record Arrival(double time, double theta, double phi) {}

    @Override
    public Waveform waveform(Direction direction, Monitor monitor) {
        Pulse pulse = problem.train().pulse();
        List<Arrival> arrivals = arrivals(direction, monitor);
        DoubleSummaryStatistics times =
                arrivals.stream().mapToDouble(Arrival::time).summaryStatistics();
        double start = times.getMin() + pulse.start();
        int size = (int) ((times.getMax() + pulse.end() - start) / step) + 2;

        double[][] potential = new double[2][size];
        double[][] rate = new double[2][size];
        for (Arrival arrival : arrivals) {
            monitor.checkCancelled();
            double offset = start - arrival.time();
            for (int i = (int) ((pulse.start() - offset) / step); offset + i * step < pulse.end(); i++) {
                double value = pulse.value(offset + i * step);
                double slope = pulse.slope(offset + i * step);
                potential[0][i] += arrival.theta() * value;
                potential[1][i] += arrival.phi() * value;
                rate[0][i] += arrival.theta() * slope;
                rate[1][i] += arrival.phi() * slope;
            }
        }
        return new Waveform(start, step, potential[0], potential[1], rate[0], rate[1]);
    }

    private List<Arrival> arrivals(Direction direction, Monitor monitor) {
        var arrivals = new ArrayList<Arrival>();
        for (Radiator radiator : problem.radiators()) {
            monitor.checkCancelled();
            List<Vector3> vertices = radiator.wires().vertices();
            for (int i = 1; i < vertices.size(); i++) {
                Vector3 wire = vertices.get(i).minus(vertices.get(i - 1));
                Vector3 middle = radiator.position().plus(vertices.get(i - 1)).plus(wire.times(0.5));
                double delay = radiator.delay() - direction.unit().dot(middle) / FreeSpace.C;
                double theta = radiator.weight() * wire.dot(direction.thetaUnit());
                double phi = radiator.weight() * wire.dot(direction.phiUnit());
                for (Firing firing : problem.train().firings()) {
                    arrivals.add(
                            new Arrival(firing.time() + delay, theta * firing.amplitude(), phi * firing.amplitude()));
                }
            }
        }
        return arrivals;
    }
}
