package org.pulsearray.solver.nec.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Quantities as messages write them. */
final class QuantityText {
    private QuantityText() {}

    static String length(double metres) {
        return number(metres * 1e3) + " mm";
    }

    static String time(double seconds) {
        return number(seconds * 1e9) + " ns";
    }

    static String frequency(double hertz) {
        return number(hertz / 1e9) + " GHz";
    }

    static String percent(double share) {
        return number(100 * share) + " %";
    }

    static String number(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }
}
