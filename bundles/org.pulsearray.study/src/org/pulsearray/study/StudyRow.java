package org.pulsearray.study;

import org.pulsearray.results.metrics.Metric;

/**
 * What one variant, trial or candidate gave.
 *
 * @param number counted from 1; row 0 is the design as it stands
 * @param values as its study defines them; sweeps and trials start with the metrics
 * @param error why there are no values; empty if there are
 * @param warning what limits the trust in them; may be empty
 */
public record StudyRow(int number, double[] values, String error, String warning) {
    static StudyRow failed(int number, String reason) {
        return new StudyRow(number, new double[0], reason, "");
    }

    public boolean isValid() {
        return error.isEmpty();
    }

    /** NaN if it is undefined, was not measured, or the row failed. */
    public double get(Metric metric) {
        return value(metric.ordinal());
    }

    double value(int index) {
        return index < values.length ? values[index] : Double.NaN;
    }
}
