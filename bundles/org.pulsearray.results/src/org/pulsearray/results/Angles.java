package org.pulsearray.results;

/** Arithmetic on angles in degrees. */
public final class Angles {
    private Angles() {}

    /** The same angle, brought into 0 to 360. */
    public static double turned(double degrees) {
        double rest = degrees % 360;
        return rest < 0 ? rest + 360 : rest + 0.0;
    }
}
