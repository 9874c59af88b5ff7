package org.pulsearray.design;

import org.pulsearray.solver.api.Pose;
import org.pulsearray.solver.api.Vector3;

/** The right-handed unit axes of an element or a planar layout. */
public record Frame(Vector3 u, Vector3 v, Vector3 normal) {
    /** Below this tilt, in radians, a normal is taken to be along z. */
    private static final double ALONG_Z = 1e-9;

    /** u is +z projected across the normal, or +x if the normal is along z, and then rolled about the normal. */
    public static Frame of(Vector3 direction, double roll) {
        Vector3 n = direction.unit();
        Vector3 up = Math.hypot(n.x(), n.y()) < ALONG_Z ? Vector3.X : Vector3.Z;
        // Two cross products keep their precision when n is close to z; z − (z·n) n does not.
        Vector3 u = n.cross(up).unit().cross(n);
        if (roll != 0) {
            u = u.rotated(n, roll);
        }
        return new Frame(u, n.cross(u), n);
    }

    /** The roll that {@link #of} needs to give this frame. */
    public double roll() {
        Frame level = of(normal, 0);
        return Math.atan2(u.dot(level.v), u.dot(level.u));
    }

    public Frame rotated(Vector3 axis, double radians) {
        return new Frame(u.rotated(axis, radians), v.rotated(axis, radians), normal.rotated(axis, radians));
    }

    public Pose pose(Vector3 position) {
        return new Pose(position, u, v, normal);
    }

    /** The point with these coordinates along u and v. */
    public Vector3 point(double alongU, double alongV) {
        return u.times(alongU).plus(v.times(alongV));
    }

    public Vector3 polar(double radius, double angle) {
        return point(radius * Math.cos(angle), radius * Math.sin(angle));
    }
}
