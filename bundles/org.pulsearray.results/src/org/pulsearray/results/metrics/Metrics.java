package org.pulsearray.results.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solving.PatternProvider;
import org.pulsearray.solving.PatternResult;

/** The metrics of one solved problem. They are searched for on a mesh chosen from the problem alone. */
public final class Metrics {
    private final MetricOptions options;
    private final double[] values;
    private final List<String> warnings;

    Metrics(MetricOptions options, double[] values, List<String> warnings) {
        this.options = options;
        this.values = values;
        this.warnings = List.copyOf(warnings);
    }

    public static Metrics measure(PatternProvider analysis, MetricOptions options, Monitor monitor)
            throws SolverException {
        return new MetricSearch(analysis, options, monitor).run(Optional.empty());
    }

    /** As the other, with a pattern in any directions: should the search miss its strongest, it goes on from there. */
    public static Metrics measure(PatternProvider analysis, MetricOptions options, PatternResult known, Monitor monitor)
            throws SolverException {
        return new MetricSearch(analysis, options, monitor).run(Optional.of(known));
    }

    public MetricOptions options() {
        return options;
    }

    /** The metrics that were wanted, in their usual order. */
    public List<Metric> measured() {
        return Arrays.stream(Metric.values()).filter(options::wants).toList();
    }

    /** Whether a metric is worth a line on screen. That ideal elements have no gain, and delays no squint, is not. */
    public boolean shows(Metric metric) {
        return switch (metric) {
            case PEAK_REALISED_GAIN -> !Double.isNaN(get(metric));
            case SQUINT -> get(metric) > 0;
            default -> true;
        };
    }

    /** In the metric's unit; NaN if it is undefined. A metric that was not wanted may be NaN too. */
    public double get(Metric metric) {
        return values[metric.ordinal()];
    }

    /** The direction of the peak, if a metric that needs it was wanted. */
    public Direction peak() {
        return Direction.ofDegrees(get(Metric.PEAK_THETA), get(Metric.PEAK_PHI));
    }

    /** What limits the trust in these values, in whole sentences. */
    public List<String> warnings() {
        return warnings;
    }
}
