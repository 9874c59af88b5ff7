package org.pulsearray.solver.api;

/**
 * Where an element stands and how it is turned. The unit vectors u, v and normal are the element's own x, y and z, seen
 * in the array's frame. They are right-handed, except in an {@link ArrayElement#image() image}.
 *
 * @param position in metres
 */
public record Pose(Vector3 position, Vector3 u, Vector3 v, Vector3 normal) {
    /** At a position, along the array's own axes. */
    public static Pose at(Vector3 position) {
        return new Pose(position, Vector3.X, Vector3.Y, Vector3.Z);
    }

    public Pose movedTo(Vector3 other) {
        return new Pose(other, u, v, normal);
    }

    /** A vector that is given along the element's axes, along the array's. */
    public Vector3 toArray(Vector3 vector) {
        return u.times(vector.x()).plus(v.times(vector.y())).plus(normal.times(vector.z()));
    }

    /** A vector that is given along the array's axes, along the element's. */
    public Vector3 toElement(Vector3 vector) {
        return new Vector3(u.dot(vector), v.dot(vector), normal.dot(vector));
    }

    public boolean isTurnedLike(Pose other) {
        return u.equals(other.u) && v.equals(other.v) && normal.equals(other.normal);
    }
}
