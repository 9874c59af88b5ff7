package org.pulsearray.solving.conformance;

/** How a solver did in one check, with what was measured. */
public record CheckResult(String check, Grade grade, String detail) {
    public enum Grade {
        PASS,
        FAIL,
        /** The solver does not claim what the check needs. */
        SKIP
    }
}
