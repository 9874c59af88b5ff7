package org.pulsearray.plot.study;

import java.util.Arrays;
import org.pulsearray.analysis.metrics.Metric;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Ink;

/** The axis and the colour of a metric. */
final class MetricScales {
    private MetricScales() {}

    /** It is never so narrow that a solver's rounding looks like a trend. */
    static Axis axis(Metric metric, double[]... values) {
        double[] finite = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (finite.length == 0) {
            return new Axis(metric.label(), metric.unit(), "undefined here", 0, 1);
        }
        double least = finite[0];
        double most = finite[finite.length - 1];
        double narrowest =
                switch (metric.unit()) {
                    case "dB", Axis.DEGREES -> 0.1;
                    default -> 0.002 * Math.abs(most);
                };
        double spare = Math.max(0, narrowest - (most - least)) / 2;
        return new Axis(metric.label(), metric.unit(), least - spare, most + spare);
    }

    static Ink ink(Metric metric) {
        return switch (metric) {
            case PEAK_FIDELITY, STEERED_FIDELITY, FIDELITY_SOLID_ANGLE -> Ink.FIDELITY;
            case EFFECTIVE_SIDELOBE_LEVEL -> Ink.EFFECTIVE;
            default -> Ink.DIRECTIVITY;
        };
    }
}
