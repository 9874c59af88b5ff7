package org.pulsearray.results;

import java.util.Map;
import java.util.Objects;

/**
 * The answer to a {@link PatternQuery} for one design. The arrays are shared.
 *
 * @param x the places along a cut or φ, in degrees, or u
 * @param y θ in degrees, v, or times in seconds; empty for curves
 * @param values row after row, with x running fastest
 */
public record PatternValues(double[] x, double[] y, Map<Measure, double[]> values) {
    /** The query must have asked for the measure. */
    public double[] of(Measure measure) {
        return Objects.requireNonNull(values.get(measure));
    }
}
