package org.pulsearray.plot.study;

import java.util.Arrays;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.results.metrics.Metric;

/** How a metric is plotted: in units of 10^exponent, which only an energy needs. */
record MetricScale(Metric metric, int exponent) {
    static MetricScale of(Metric metric, double[] values) {
        double largest = Arrays.stream(values).filter(value -> value > 0).max().orElse(1);
        return new MetricScale(
                metric, metric == Metric.RADIATED_ENERGY ? 3 * (int) Math.floor(Math.log10(largest) / 3) : 0);
    }

    double[] apply(double... values) {
        return Arrays.stream(values)
                .map(value -> value / Math.pow(10, exponent))
                .toArray();
    }

    /** For values that are already scaled. It is never so narrow that a solver's rounding looks like a trend. */
    Axis axis(double[]... values) {
        var range = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        String unit = exponent == 0 ? metric.unit() : "1e" + exponent + " " + metric.unit();
        if (range.getCount() == 0) {
            return new Axis(metric.label(), unit, "undefined here", 0, 1);
        }
        double narrowest = unit.equals("dB") || unit.equals(Axis.DEGREES) ? 0.1 : 0.002 * Math.abs(range.getMax());
        double spare = Math.max(0, narrowest - (range.getMax() - range.getMin())) / 2;
        return new Axis(metric.label(), unit, range.getMin() - spare, range.getMax() + spare);
    }

    ColourRole ink() {
        return switch (metric) {
            case PEAK_FIDELITY, STEERED_FIDELITY, FIDELITY_SOLID_ANGLE -> ColourRole.FIDELITY;
            case EFFECTIVE_SIDELOBE_LEVEL -> ColourRole.EFFECTIVE;
            default -> ColourRole.DIRECTIVITY;
        };
    }
}
