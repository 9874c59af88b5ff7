package org.pulsearray.editor.forms;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** What is typed into a field, which decides what its arrow keys do. */
public enum Typing {
    LINE,
    PARAGRAPH,
    /** Three lengths, which have no steps. */
    POSITION,
    /** Steps by one of the unit shown. */
    COUNTED,
    /** Steps by one in the second significant digit. */
    MEASURED;

    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("(-?\\d{1,20}(?:\\.\\d{1,20})?(?:e-?\\d{1,2})?)( ?[\\p{L}°]*)");

    public boolean isNumeric() {
        return this != LINE && this != PARAGRAPH;
    }

    /** The text one step up (+1) or down (−1); the same text if it has no steps. */
    public String step(String text, int direction) {
        var match = NUMBER_AND_UNIT.matcher(text.strip());
        if (!isNumeric() || this == POSITION || !match.matches()) {
            return text;
        }
        var value = new BigDecimal(match.group(1));
        BigDecimal size = this == COUNTED || value.signum() == 0 ? BigDecimal.ONE : secondDigit(value, direction);
        return value.add(size.multiply(BigDecimal.valueOf(direction)))
                        .stripTrailingZeros()
                        .toPlainString()
                + match.group(2);
    }

    /** From 100 it is 10 upwards but 1 downwards, so that a step and its opposite cancel. */
    private static BigDecimal secondDigit(BigDecimal value, int direction) {
        BigDecimal digits = value.abs().stripTrailingZeros();
        boolean shrinksPastPower = digits.unscaledValue().bitLength() == 1 && direction != value.signum();
        return BigDecimal.ONE.scaleByPowerOfTen(digits.precision() - digits.scale() - (shrinksPastPower ? 3 : 2));
    }
}
