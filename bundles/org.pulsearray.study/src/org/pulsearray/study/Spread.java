package org.pulsearray.study;

import java.util.Arrays;
import java.util.List;

/**
 * How some values lie. NaN is left out, and gives NaN if there is nothing else.
 *
 * @param percentiles one for each of {@link #PERCENTS}: the least value that so many percent do not exceed
 */
public record Spread(double mean, double deviation, double[] percentiles) {
    public static final List<Integer> PERCENTS = List.of(5, 25, 50, 75, 95);

    public static Spread of(double[] values) {
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        double mean = Arrays.stream(sorted).average().orElse(Double.NaN);
        double squares = Arrays.stream(sorted)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Spread(
                mean,
                sorted.length < 2 ? Double.NaN : Math.sqrt(squares / (sorted.length - 1)),
                PERCENTS.stream()
                        .mapToDouble(percent -> sorted.length == 0
                                ? Double.NaN
                                : sorted[Math.ceilDiv(percent * sorted.length, 100) - 1])
                        .toArray());
    }

    /** One of {@link #PERCENTS}. */
    public double percentile(int percent) {
        return percentiles[PERCENTS.indexOf(percent)];
    }
}
