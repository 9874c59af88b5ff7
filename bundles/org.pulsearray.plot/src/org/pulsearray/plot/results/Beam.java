package org.pulsearray.plot.results;

import java.util.List;
import org.pulsearray.results.metrics.Metric;
import org.pulsearray.results.metrics.MetricOptions;
import org.pulsearray.results.metrics.Metrics;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;

/** Where plots look until the user points elsewhere. Every edit waits for this, so a search is the last resort. */
final class Beam {
    private static final List<Direction> AXES =
            List.of(Direction.ofDegrees(0, 0), Direction.ofDegrees(90, 0), Direction.ofDegrees(90, 90));

    /** A fidelity at which the elements' pulses arrive in step. */
    private static final double IN_STEP = 0.999;

    private static final double TIE_DECIBELS = 0.02;

    private Beam() {}

    /** The steering direction or a broadside axis, if there is a beam there; otherwise the peak. */
    static Direction of(CheckedSolution analysis, MetricOptions options, Monitor monitor) throws SolverException {
        List<Direction> guesses =
                options.steering().map(steering -> List.of(tidy(steering))).orElse(AXES);
        PatternResult pattern = analysis.pattern(guesses, monitor.part(0, 0.5));
        int best = 0;
        for (int i = 1; i < guesses.size(); i++) {
            best = pattern.directivity(i) > pattern.directivity(best) + TIE_DECIBELS ? i : best;
        }
        if (pattern.directivity(best) > 0 && (options.steering().isPresent() || pattern.fidelity(best) > IN_STEP)) {
            return guesses.get(best);
        }
        return tidy(Metrics.measure(analysis, options.only(Metric.PEAK_DIRECTIVITY), monitor.part(0.5, 1))
                .peak());
    }

    private static Direction tidy(Direction direction) {
        return Direction.ofDegrees(
                Math.rint(100 * Math.toDegrees(direction.theta())) / 100,
                Numbers.turned(Math.rint(100 * Math.toDegrees(direction.phi())) / 100));
    }
}
