package org.pulsearray.viewer.chart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pulsearray.model.units.Ticks;

/** Labels a chart's ticks as exported figures do, whatever the locale. */
final class TickFormat extends Format {
    private static final String DIGIT_SPACE = "\u2007";

    private final double unit;
    private final int width;

    /**
     * @param unit the value that one unit of the chart's axis stands for
     * @param width the characters to which labels are padded; the chart aligns them on the left
     */
    TickFormat(double unit, int width) {
        this.unit = unit;
        this.width = width;
    }

    @Override
    @NonNullByDefault({})
    public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
        String label = Ticks.label(((Number) value).doubleValue() * unit);
        return text.repeat(DIGIT_SPACE, Math.max(0, width - label.length())).append(label);
    }

    @Override
    @NonNullByDefault({})
    public Object parseObject(String text, ParsePosition position) {
        position.setIndex(text.length());
        return Double.parseDouble(text.replace(DIGIT_SPACE, "").replace('−', '-')) / unit;
    }
}
