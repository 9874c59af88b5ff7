package org.pulsearray.viewer.chart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pulsearray.plot.Ticks;

/** Labels a chart's ticks as exported figures do, whatever the locale. */
@NonNullByDefault({})
final class TickFormat extends Format {
    private final double unit;

    /** @param unit the value that one unit of the chart's axis stands for */
    TickFormat(double unit) {
        this.unit = unit;
    }

    @Override
    public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
        return text.append(Ticks.label(((Number) value).doubleValue() * unit));
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
        position.setIndex(text.length());
        return Double.parseDouble(text.replace('−', '-')) / unit;
    }
}
