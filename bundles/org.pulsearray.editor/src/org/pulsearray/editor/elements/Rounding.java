package org.pulsearray.editor.elements;

import org.pulsearray.design.Frame;
import org.pulsearray.solver.api.Vector3;

/** Takes the dust of floating-point arithmetic off values, so that a move by 10 mm is saved as 10 mm. */
public final class Rounding {
    private Rounding() {}

    /** To twelve decimals: a picometre, for a position. */
    public static Vector3 of(Vector3 vector) {
        return new Vector3(decimals(vector.x(), 1e12), decimals(vector.y(), 1e12), decimals(vector.z(), 1e12));
    }

    /** The roll that gives this frame together with its rounded normal, from above −180° to 180°. */
    public static double roll(Frame frame) {
        double degrees = decimals(Math.toDegrees(new Frame(frame.u(), frame.v(), of(frame.normal())).roll()), 1e9);
        return (degrees == -180 ? 180 : degrees) * (Math.PI / 180);
    }

    /** To an attosecond, which is well above what rounded positions add to a steering delay. */
    public static double delay(double seconds) {
        return decimals(seconds, 1e18);
    }

    private static double decimals(double value, double perUnit) {
        return Math.rint(value * perUnit) / perUnit + 0.0;
    }
}
