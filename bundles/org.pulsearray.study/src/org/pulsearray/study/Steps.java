package org.pulsearray.study;

import java.math.BigDecimal;
import java.math.MathContext;
import org.pulsearray.model.Design;

/** Evenly spaced values of one parameter. They are worked out in decimal, so each is what a user would have typed. */
public record Steps(Parameter parameter, double from, double to, int count) {
    private static final MathContext DIGITS = new MathContext(12);

    /** In the parameter's unit. */
    public double value(int step) {
        return decimal(step).doubleValue();
    }

    /** Such as "steering.theta = 30 deg". */
    public String describe(int step) {
        return parameter.path() + " = " + valueText(step);
    }

    /** Such as "30 deg". */
    public String valueText(int step) {
        return text(decimal(step).round(new MathContext(6)));
    }

    void apply(Design design, int step) {
        parameter.setter().accept(design, text(decimal(step)));
    }

    private String text(BigDecimal value) {
        return (value.stripTrailingZeros().toPlainString() + " " + parameter.unit()).strip();
    }

    private BigDecimal decimal(int step) {
        int intervals = Math.max(1, count - 1);
        return new BigDecimal(from, DIGITS)
                .multiply(BigDecimal.valueOf(intervals - step))
                .add(new BigDecimal(to, DIGITS).multiply(BigDecimal.valueOf(step)))
                .divide(BigDecimal.valueOf(intervals), DIGITS);
    }
}
