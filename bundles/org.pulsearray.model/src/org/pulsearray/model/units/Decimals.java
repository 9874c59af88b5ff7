package org.pulsearray.model.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Decimal numbers as people type them. Units are applied in decimal, so that 0.1 ns is exactly 100 ps. */
final class Decimals {
    static final String NUMBER = "[+\\-−]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][+\\-−]?\\d++)?";

    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[+\\-−]?[1-9]\\d{0,2},\\d{3}");
    private static final int LONGEST = 400;

    private Decimals() {}

    /** Reads a match of {@link #NUMBER}, times 10^exponent. */
    static double parse(String number, int exponent) {
        if (number.indexOf(',') >= 0 && THOUSANDS_OR_DECIMAL.matcher(number).matches()) {
            throw new UnitException("The comma in " + UnitException.quote(number)
                    + " could mark thousands or decimals. Write " + number.replace(",", "") + " or "
                    + number.replace(',', '.') + ".");
        }
        try {
            if (number.length() <= LONGEST) {
                double value = new BigDecimal(number.replace(',', '.').replace('−', '-'))
                        .scaleByPowerOfTen(exponent)
                        .doubleValue();
                if (Double.isFinite(value)) {
                    return value;
                }
            }
        } catch (NumberFormatException | ArithmeticException exponentOverflow) {
            throw outOfRange(number);
        }
        throw outOfRange(number);
    }

    /** The shortest text that {@link #parse} turns back into the same value. */
    static String exact(double value, int exponent) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value), exponent) : Double.toString(value);
    }

    static String rounded(double value, int exponent, int digits) {
        return Double.isFinite(value)
                ? text(BigDecimal.valueOf(value).round(new MathContext(digits)), exponent)
                : Double.toString(value);
    }

    private static String text(BigDecimal value, int exponent) {
        BigDecimal scaled = value.scaleByPowerOfTen(-exponent).stripTrailingZeros();
        int magnitude = scaled.precision() - scaled.scale();
        return magnitude > -6 && magnitude < 12
                ? scaled.toPlainString()
                : scaled.toString().replace('E', 'e');
    }

    private static UnitException outOfRange(String number) {
        return new UnitException(UnitException.quote(number) + " is out of range. Check its exponent.");
    }
}
