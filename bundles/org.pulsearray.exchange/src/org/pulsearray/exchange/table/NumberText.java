package org.pulsearray.exchange.table;

/** Writes rounded numbers without the locale, and without the cost of a formatter. */
public final class NumberText {
    private static final int LEAST_PLAIN_EXPONENT = -4;

    private NumberText() {}

    /** Zero for what is only rounding error beside numbers of this scale, as cos 90° is. */
    public static double withoutDust(double value, double scale) {
        return Math.abs(value) < 1e-12 * scale ? 0 : value;
    }

    /** At most 15 significant digits, without trailing zeros; NaN and the infinities as Java spells them. */
    public static String of(double value, int digits) {
        if (value == 0) {
            return "0";
        }
        if (!Double.isFinite(value) || Math.abs(value) < 1e-280) {
            return Double.toString(value);
        }
        int scale = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        long mantissa = Math.round(Math.abs(value) * Math.pow(10, scale));
        while (mantissa % 10 == 0) {
            mantissa /= 10;
            scale--;
        }
        var text = new StringBuilder(24).append(mantissa);
        int exponent = text.length() - 1 - scale;
        if (exponent < LEAST_PLAIN_EXPONENT || exponent >= digits) {
            if (text.length() > 1) {
                text.insert(1, '.');
            }
            text.append('e').append(exponent);
        } else if (scale <= 0) {
            text.repeat('0', -scale);
        } else if (exponent >= 0) {
            text.insert(exponent + 1, '.');
        } else {
            text.insert(0, "0.000", 0, 1 - exponent);
        }
        return (value < 0 ? text.insert(0, '-') : text).toString();
    }
}
