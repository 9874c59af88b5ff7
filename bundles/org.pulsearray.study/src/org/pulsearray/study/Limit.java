package org.pulsearray.study;

import org.pulsearray.results.metrics.Metric;

/** What a metric must meet, ends included. An end that is not set is infinite. */
public record Limit(Metric metric, double atLeast, double atMost) {
    /** An undefined value fails, except that a pattern with no sidelobe has none that is too high. */
    boolean allows(double value) {
        boolean sidelobe = metric == Metric.SIDELOBE_LEVEL || metric == Metric.EFFECTIVE_SIDELOBE_LEVEL;
        double level = sidelobe && Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
        return level >= atLeast && level <= atMost;
    }
}
