package org.pulsearray.plot.results;

import java.util.Locale;
import org.pulsearray.model.units.UnitException;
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

    /** A typed θ in degrees; an {@link UnitException} if it is none. */
    public static double polarDegrees(double radians) {
        double degrees = Math.toDegrees(radians);
        if (degrees < 0 || degrees > 180 + 1e-9) {
            throw new UnitException("θ is measured from +z. Give an angle from 0° to 180°.");
        }
        return Math.min(180, degrees);
    }

    /** A typed φ in degrees, from 0 to 360. */
    public static double azimuthDegrees(double radians) {
        return turned(Math.toDegrees(radians));
    }

    /** An angle in degrees, brought into 0 to 360. */
    static double turned(double degrees) {
        double rest = degrees % 360;
        return rest < 0 ? rest + 360 : rest + 0.0;
    }
}
