package org.pulsearray.solver.api;

/** A point or vector in the array's Cartesian frame. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);
    public static final Vector3 X = new Vector3(1, 0, 0);
    public static final Vector3 Y = new Vector3(0, 1, 0);
    public static final Vector3 Z = new Vector3(0, 0, 1);

    /** Turns −0 into 0, so that equal vectors are {@code equals}. */
    public Vector3 {
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** This vector with length 1; NaN for the zero vector. */
    public Vector3 unit() {
        double length = length();
        return new Vector3(x / length, y / length, z / length);
    }

    /** This vector turned right-handedly about a unit axis. */
    public Vector3 rotated(Vector3 axis, double radians) {
        double cos = Math.cos(radians);
        return times(cos).plus(axis.cross(this).times(Math.sin(radians))).plus(axis.times(axis.dot(this) * (1 - cos)));
    }
}
