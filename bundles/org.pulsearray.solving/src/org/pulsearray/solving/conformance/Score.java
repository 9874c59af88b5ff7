package org.pulsearray.solving.conformance;

import java.util.stream.DoubleStream;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.solving.conformance.Verdict.Grade;

/** The outcome of a check, before it has the check's name. */
record Score(Grade grade, String detail) {
    static Score of(boolean passed, String detail) {
        return new Score(passed ? Grade.PASS : Grade.FAIL, detail);
    }

    static Score skipped(String reason) {
        return new Score(Grade.SKIP, reason);
    }

    /** Passes if no error is larger than the limit; NaN fails. */
    static Score within(double limit, String unit, double... errors) {
        double worst = DoubleStream.of(errors).map(Math::abs).max().orElseThrow();
        String size = worst < limit / 1000 ? "under " + text(limit / 1000) : text(worst);
        return of(worst <= limit, "off by " + size + unit + ", limit " + text(limit) + unit);
    }

    private static String text(double value) {
        return Double.isFinite(value) ? Quantity.NUMBER.display(value, 2) : String.valueOf(value);
    }
}
