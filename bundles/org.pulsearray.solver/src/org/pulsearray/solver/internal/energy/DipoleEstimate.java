package org.pulsearray.solver.internal.energy;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.internal.Curve;
import org.pulsearray.solver.internal.Setup;
import org.pulsearray.solver.internal.Sources;
import org.pulsearray.solver.internal.Sources.Group;

/**
 * The pair sum of a large array. All pairs are summed as point dipoles, which is quick. What that misses is measured on
 * whole rows of exact terms, and rows are added until its standard error is small; at worst all are, and it is exact.
 */
final class DipoleEstimate {
    /** Below this many elements the exact sum costs about as much. */
    static final int WORTHWHILE = 160;

    private static final int ROWS_AT_ONCE = 32;
    private static final double GOLDEN = 0.3819660112501051;

    private final Sources sources;
    private final PairSum exact;
    private final Curve curve;
    private final double near;
    private final double tolerance;
    private final double[] moments;

    DipoleEstimate(Setup setup, PairSum exact, double edge) {
        this.sources = setup.sources();
        this.exact = exact;
        curve = exact.dipoleCurve();
        near = Math.max(3 * sources.largestShape().reach(), 0.2 / edge);
        tolerance = setup.accuracy().tolerance() / 20;
        moments = new double[3 * sources.size()];
        for (Group group : sources.groups()) {
            Vector3 moment =
                    exact.closed() ? group.shape().area() : group.shape().chord();
            for (int n = group.from(); n < group.to(); n++) {
                moments[3 * n] = moment.x() * sources.weight[n];
                moments[3 * n + 1] = moment.y() * sources.weight[n];
                moments[3 * n + 2] = moment.z() * sources.weight[n];
            }
        }
    }

    double sum(Monitor monitor) throws SolverException {
        int count = sources.size();
        double[] rows = PairSum.rows(count, n -> row(n, n, monitor), monitor.part(0, 0.8));
        double rough = exact.own() + 2 * Arrays.stream(rows).sum();
        long stride = stride(count);
        var missed = new SummaryStatistics();
        while (true) {
            int done = (int) missed.getN();
            double[] more = PairSum.rows(
                    Math.min(ROWS_AT_ONCE, count - done),
                    i -> missed((int) ((done + i) * stride % count), monitor),
                    monitor.part(0.8 + 0.2 * done / count, 0.8 + 0.2 * done / count));
            Arrays.stream(more).forEach(missed::addValue);
            double total = rough + count * missed.getMean();
            double taken = missed.getN();
            double error = count * Math.sqrt(missed.getVariance() / taken * (1 - taken / count));
            if (taken == count || error <= tolerance * total) {
                return total;
            }
        }
    }

    /** A step through the elements that visits each once and spreads any first few evenly. */
    private static int stride(int count) {
        int stride = (int) (GOLDEN * count);
        while (ArithmeticUtils.gcd(stride, count) != 1) {
            stride++;
        }
        return stride;
    }

    private double missed(int n, Monitor monitor) {
        return exact.row(n, sources.size(), monitor) - row(n, sources.size(), monitor);
    }

    /** As {@link PairSum#row}, with the terms in 1/r, 1/r² and 1/r³ of two dipoles. */
    private double row(int n, int end, Monitor monitor) {
        double support = exact.support();
        double sum = 0;
        for (int m = 0; m < end; m++) {
            double x = sources.x[n] - sources.x[m];
            double y = sources.y[n] - sources.y[m];
            double z = sources.z[n] - sources.z[m];
            double lag = Math.abs(sources.delay[n] - sources.delay[m]);
            double square = x * x + y * y + z * z;
            if (square < near * near) {
                sum += m == n ? 0 : sources.weight[n] * sources.weight[m] * exact.term(n, m, monitor);
            } else if (square < (support + lag) * (support + lag)) {
                double distance = Math.sqrt(square);
                double inverse = 1 / distance;
                double both = along(n, moments[3 * m], moments[3 * m + 1], moments[3 * m + 2]);
                double radial = along(n, x, y, z) * along(m, x, y, z) * inverse * inverse;
                double far = (both - radial) * inverse;
                double close = (both - 3 * radial) * inverse * inverse;
                sum -= (curve.blend(distance - lag, close * inverse, -close, far)
                                + curve.blend(distance + lag, close * inverse, -close, far))
                        / 2;
            }
        }
        return sum;
    }

    private double along(int n, double x, double y, double z) {
        return moments[3 * n] * x + moments[3 * n + 1] * y + moments[3 * n + 2] * z;
    }
}
