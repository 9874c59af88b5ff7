package org.pulsearray.model.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.LongStream;

/** Round numbers for axes, grids and legends. */
public final class Ticks {
    private Ticks() {}

    /** The least of 1, 2 or 5 times a power of ten that is not below the wish. */
    public static double step(double wish) {
        double power = Math.pow(10, Math.floor(Math.log10(wish)));
        double digit = wish / power;
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    /** The multiples of a step from one value to another. */
    public static double[] between(double from, double to, double step) {
        return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .mapToDouble(multiple -> multiple * step)
                .toArray();
    }

    /** A tick's value with no rounding dust, and a true minus sign. */
    public static String label(double value) {
        return new BigDecimal(value, new MathContext(12))
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }
}
