package org.pulsearray.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.results.metrics.Metric;

/**
 * The trials that are done, in order, and their statistics.
 *
 * @param nominal the design without errors; it is solved before any trial
 */
public record ToleranceResult(
        Tolerance plan, Optional<StudyRow> nominal, List<StudyRow> rows, List<PercentileBand> bands)
        implements StudyResult {
    public double[] values(Metric metric) {
        return rows.stream().mapToDouble(trial -> trial.get(metric)).toArray();
    }

    public int passed() {
        return (int) rows.stream().filter(plan::passes).count();
    }

    /** The share of the trials that pass. */
    public double yield() {
        return passed() / (double) rows.size();
    }

    /** The ends of Wilson's 95 % confidence interval for the yield. There must be a trial. */
    public double[] yieldInterval() {
        ConfidenceInterval interval = new WilsonScoreInterval().createInterval(rows.size(), passed(), 0.95);
        return new double[] {Math.max(0, interval.getLowerBound()), Math.min(1, interval.getUpperBound())};
    }

    /** The trials' skews in seconds, ascending. */
    public double[] skews() {
        return rows.stream().mapToDouble(plan::skew).sorted().toArray();
    }

    /** The largest delay error, in seconds rms, that the required share of the trials bears. There must be a trial. */
    public double affordableSkew() {
        return skews()[rows.size() - Math.max(1, (int) Math.ceil(plan.requiredYield() * rows.size() - 1e-9))];
    }

    @Override
    public String summary() {
        String text = Limits.grouped(rows.size()) + " of " + Limits.grouped(plan.size()) + " trials done.";
        if (!rows.isEmpty() && !plan.limits().isEmpty()) {
            double[] interval = yieldInterval();
            text += String.format(
                    Locale.ROOT,
                    " Yield %.1f %% (%.1f to %.1f %% with 95 %% confidence).",
                    100 * this.yield(),
                    100 * interval[0],
                    100 * interval[1]);
            text += plan.findsSkew() ? " " + skewSummary() : "";
        }
        List<StudyRow> failed = rows.stream().filter(trial -> !trial.isValid()).toList();
        return failed.isEmpty()
                ? text
                : text + " " + Limits.grouped(failed.size()) + " could not be solved: "
                        + failed.getFirst().error();
    }

    private String skewSummary() {
        double skew = affordableSkew();
        String required = "a yield of " + Quantity.NUMBER.display(100 * plan.requiredYield(), 6) + " %";
        if (skew == 0) {
            return "Even with no skew, the limits do not allow " + required + ".";
        }
        return Double.isInfinite(skew)
                ? "No skew up to 64 pulse widths stands against " + required + "."
                : "A skew of up to " + Quantity.TIME.display(skew, 3) + " rms keeps " + required + ".";
    }
}
