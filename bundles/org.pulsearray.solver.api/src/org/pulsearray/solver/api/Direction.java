package org.pulsearray.solver.api;

/**
 * A direction of observation.
 *
 * @param theta the polar angle from +z (not the elevation), in radians
 * @param phi the azimuth from +x towards +y, in radians
 */
public record Direction(double theta, double phi) {
    public static Direction ofDegrees(double theta, double phi) {
        return new Direction(Math.toRadians(theta), Math.toRadians(phi));
    }

    /** The direction of a vector that is not zero, with φ from 0 to 2π. */
    public static Direction of(Vector3 vector) {
        double phi = Math.atan2(vector.y(), vector.x());
        return new Direction(
                Math.atan2(Math.hypot(vector.x(), vector.y()), vector.z()), phi < 0 ? phi + 2 * Math.PI : phi);
    }

    /** ξ = (sin θ cos φ, sin θ sin φ, cos θ). */
    public Vector3 unit() {
        double sin = Math.sin(theta);
        return new Vector3(sin * Math.cos(phi), sin * Math.sin(phi), Math.cos(theta));
    }

    /** The unit vector of growing θ. */
    public Vector3 thetaUnit() {
        double cos = Math.cos(theta);
        return new Vector3(cos * Math.cos(phi), cos * Math.sin(phi), -Math.sin(theta));
    }

    /** The unit vector of growing φ. */
    public Vector3 phiUnit() {
        return new Vector3(-Math.sin(phi), Math.cos(phi), 0);
    }
}
