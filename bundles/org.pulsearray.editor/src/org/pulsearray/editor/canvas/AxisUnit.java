package org.pulsearray.editor.canvas;

import org.pulsearray.model.units.Ticks;

/** The one unit in which all the numbers of an axis or a legend are written. */
record AxisUnit(String symbol, double size) {
    /** For ticks so many metres apart. */
    static AxisUnit ofLength(double step) {
        if (step < 0.9e-4) {
            return new AxisUnit("µm", 1e-6);
        }
        return step < 0.45 ? new AxisUnit("mm", 1e-3) : step < 450 ? new AxisUnit("m", 1) : new AxisUnit("km", 1e3);
    }

    /** For values of up to so many seconds. */
    static AxisUnit ofTime(double largest) {
        return largest < 1e-8
                ? new AxisUnit("ps", 1e-12)
                : largest < 1e-5 ? new AxisUnit("ns", 1e-9) : new AxisUnit("µs", 1e-6);
    }

    String number(double value) {
        return Ticks.label(value / size);
    }

    /** Such as "x (mm)". */
    String title(String quantity) {
        return symbol.isEmpty() ? quantity : quantity + " (" + symbol + ")";
    }
}
