package org.pulsearray.solver.internal;

import java.util.List;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Environment;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.FrequencySolution;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Parallel;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.TransverseField;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.internal.energy.SphereQuadrature;

/** The uncoupled array at one frequency: the direct sum over its elements and their images. */
public final class SingleFrequencySum implements FrequencySolution {
    private final Sources sources;
    private final Environment environment;
    private final double omega;
    private final double tolerance;
    private volatile List<String> warnings = List.of();

    public SingleFrequencySum(Problem problem, double omega, Settings settings) throws SolverException {
        this.sources = new Sources(problem);
        this.environment = problem.environment();
        this.omega = omega;
        this.tolerance = Accuracy.of(settings).tolerance();
        if (sources.size() == 0) {
            throw PreparedProblem.nothingRadiates();
        }
    }

    @Override
    public TransverseField potential(Direction direction) {
        return environment.isOpen(direction.unit()) ? withImages(direction) : TransverseField.ZERO;
    }

    @Override
    public double radiatedPower(Monitor monitor) throws SolverException {
        SphereQuadrature.Mean mean = new SphereQuadrature(sources, omega).mean(this::squares, tolerance / 10, monitor);
        if (!(mean.value() > 0)) {
            throw PreparedProblem.nothingRadiates();
        }
        warnings = mean.warnings(tolerance);
        double solidAngle = environment == Environment.FREE_SPACE ? 4 * Math.PI : 2 * Math.PI;
        return solidAngle * FreeSpace.ENERGY_FACTOR * omega * omega * mean.value() / 2;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    private double[] squares(List<Direction> directions, Monitor monitor) throws SolverException {
        double[] squares = new double[directions.size()];
        Parallel.forEach(
                squares.length,
                monitor,
                i -> squares[i] = Math.pow(withImages(directions.get(i)).magnitude(), 2));
        return squares;
    }

    private TransverseField withImages(Direction direction) {
        Vector3 unit = direction.unit();
        Vector3 theta = direction.thetaUnit();
        Vector3 phi = direction.phiUnit();
        double[] arrivals = sources.arrivals(unit);
        double[][] parts = new double[4][1];
        TransverseField sum = TransverseField.ZERO;
        for (Sources.Group group : sources.groups()) {
            double real = 0;
            double imaginary = 0;
            for (int n = group.from(); n < group.to(); n++) {
                double angle = sources.phase[n] - omega * arrivals[n];
                real += sources.weight[n] * Math.cos(angle);
                imaginary += sources.weight[n] * Math.sin(angle);
            }
            ElementKind kind = group.kind();
            kind.sample(kind.response().sampler(omega, 0, 1), unit, theta, phi, parts);
            Phasor factor = new Phasor(real, imaginary)
                    .times(kind.filter().map(filter -> filter.transfer(omega)).orElse(new Phasor(1, 0)));
            sum = sum.plus(
                    new TransverseField(new Phasor(parts[0][0], parts[1][0]), new Phasor(parts[2][0], parts[3][0]))
                            .times(factor));
        }
        return sum.times(Phasor.polar(1, -omega * sources.epoch(unit)));
    }
}
