package org.example.old;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Setting;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.Solution;
import org.pulsearray.solver.api.Solver;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solver.api.SolverInfo.Capability;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.Waveform;
import org.pulsearray.solver.api.WireChain;

/** A plugin as one was written for release 1: each dipole is a point. It must never be changed. */
public class PointSolver implements Solver {
    private static final Setting.Count SAMPLES = new Setting.Count("samples", "Samples", "Per width.", 6, 2, 99);

    /** The same, but it claims whatever capabilities there are. */
    public static final class Boastful extends PointSolver {
        @Override
        public SolverInfo info() {
            return info("boastful", EnumSet.complementOf(EnumSet.of(Capability.COUPLING)));
        }
    }

    @Override
    public SolverInfo info() {
        return info("points", Set.of(Capability.OPEN_WIRES, Capability.MIXED_ORIENTATIONS));
    }

    static SolverInfo info(String id, Set<Capability> capabilities) {
        return new SolverInfo(id, "Points", "1", "Hertzian dipoles.", capabilities, List.of(SAMPLES));
    }

    @Override
    public Solution solve(Problem given, Settings settings, Monitor monitor) {
        var problem = new Problem(given.radiators(), given.train());
        double step = problem.train().pulse().width() / settings.get(SAMPLES);
        return (direction, its) -> field(problem, direction, step);
    }

    private static Waveform field(Problem problem, Direction direction, double step) {
        Train train = problem.train();
        var arrivals = problem.radiators().stream()
                .mapToDouble(one -> arrival(one, direction))
                .summaryStatistics();
        double start = train.start() + arrivals.getMin();
        double[][] rows = new double[4][(int) ((train.end() + arrivals.getMax() - start) / step) + 1];
        for (Radiator one : problem.radiators()) {
            if (one instanceof Radiator(Vector3 _, WireChain(List<Vector3> ends, int _), double weight, double _)) {
                Vector3 moment = ends.getLast().minus(ends.getFirst()).times(weight);
                double[] parts = {moment.dot(direction.thetaUnit()), moment.dot(direction.phiUnit())};
                for (Train.Firing firing : train.firings()) {
                    double first = start - arrival(one, direction) - firing.time();
                    for (int i = 0; i < rows[0].length; i++) {
                        double value = firing.amplitude() * train.pulse().value(first + i * step);
                        double slope = firing.amplitude() * train.pulse().slope(first + i * step);
                        for (int part = 0; part < 2; part++) {
                            rows[part][i] += parts[part] * value;
                            rows[2 + part][i] += parts[part] * slope;
                        }
                    }
                }
            }
        }
        return new Waveform(start, step, rows[0], rows[1], rows[2], rows[3]);
    }

    private static double arrival(Radiator one, Direction direction) {
        return one.delay() - direction.unit().dot(one.position()) / FreeSpace.C;
    }
}
