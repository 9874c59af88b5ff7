package org.pulsearray.solving.conformance;

import java.util.stream.DoubleStream;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.solving.conformance.CheckResult.Grade;

/** The outcome of a check, before it has the check's name. */
record CheckOutcome(Grade grade, String detail) {
    static CheckOutcome of(boolean passed, String detail) {
        return new CheckOutcome(passed ? Grade.PASS : Grade.FAIL, detail);
    }

    static CheckOutcome skipped(String reason) {
        return new CheckOutcome(Grade.SKIP, reason);
    }

    /** Passes if no error is larger than the limit; NaN fails. */
    static CheckOutcome within(double limit, String unit, double... errors) {
        double worst = DoubleStream.of(errors).map(Math::abs).max().orElseThrow();
        String size = worst < limit / 1000 ? "under " + text(limit / 1000) : text(worst);
        return of(worst <= limit, "off by " + size + unit + ", limit " + text(limit) + unit);
    }

    private static String text(double value) {
        return Double.isFinite(value) ? Quantity.NUMBER.display(value, 2) : String.valueOf(value);
    }
}
