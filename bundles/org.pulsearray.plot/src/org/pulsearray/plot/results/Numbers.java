package org.pulsearray.plot.results;

import java.util.Locale;
import org.pulsearray.plot.Ticks;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.solver.api.Direction;

/** Numbers as titles and readouts write them. */
public final class Numbers {
    private Numbers() {}

    public static String fixed(double value, int decimals) {
        if (Double.isNaN(value)) {
            return "undefined";
        }
        return String.format(Locale.ROOT, "%." + decimals + "f", value)
                .replaceFirst("^-(?=[0.]+$)", "")
                .replace("Infinity", "∞")
                .replace('-', '−');
    }

    public static String degrees(double degrees) {
        return Ticks.label(Math.rint(degrees * 1000) / 1000) + Axis.DEGREES;
    }

    public static String of(Direction direction) {
        return "θ = " + degrees(Math.toDegrees(direction.theta())) + ", φ = "
                + degrees(Math.toDegrees(direction.phi()));
    }

    /** An angle in degrees, brought into 0 to 360. */
    static double turned(double degrees) {
        return degrees - 360 * Math.floor(degrees / 360);
    }
}
