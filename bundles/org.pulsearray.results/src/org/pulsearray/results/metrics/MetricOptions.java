package org.pulsearray.results.metrics;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.pulsearray.design.Directions;
import org.pulsearray.model.Design;
import org.pulsearray.solver.api.Direction;

/**
 * What to measure.
 *
 * @param steering where the steered metrics are taken; of equal peaks, the nearest to it is reported
 * @param fidelityThreshold that of {@link Metric#FIDELITY_SOLID_ANGLE}
 * @param wanted only the searches that these need are made
 */
public record MetricOptions(Optional<Direction> steering, double fidelityThreshold, Set<Metric> wanted) {
    public MetricOptions {
        wanted = Set.copyOf(wanted);
    }

    /** Every metric, with the design's steering and threshold. */
    public static MetricOptions of(Design design) {

        return new MetricOptions(
                Optional.ofNullable(design.getSteering()).map(Directions::of),
                design.getObservation().getFidelityThreshold(),
                Set.of(Metric.values()));
    }

    public MetricOptions only(Metric... metrics) {
        return only(Arrays.asList(metrics));
    }

    public MetricOptions only(Collection<Metric> metrics) {
        return new MetricOptions(steering, fidelityThreshold, Set.copyOf(metrics));
    }

    boolean wants(Metric... any) {
        return Arrays.stream(any).anyMatch(wanted::contains);
    }
}
