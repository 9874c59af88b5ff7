package org.pulsearray.thinwire;

import java.math.BigDecimal;
import java.math.MathContext;

/** Quantities as messages write them. */
public final class QuantityText {
    private QuantityText() {}

    public static String length(double metres) {
        return number(metres * 1e3) + " mm";
    }

    public static String time(double seconds) {
        return number(seconds * 1e9) + " ns";
    }

    public static String frequency(double hertz) {
        return number(hertz / 1e9) + " GHz";
    }

    public static String percent(double share) {
        return number(100 * share) + " %";
    }

    public static String number(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }
}
