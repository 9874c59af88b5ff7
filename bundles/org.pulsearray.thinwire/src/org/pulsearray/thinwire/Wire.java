package org.pulsearray.thinwire;

import org.pulsearray.solver.api.Vector3;

/** A straight wire that is cut into equal segments. */
public record Wire(Vector3 from, Vector3 to, int segments) {
    public Vector3 span() {
        return to.minus(from);
    }

    public double segmentLength() {
        return span().length() / segments;
    }

    /** The point that is this share of the way along. */
    public Vector3 at(double share) {
        return from.plus(span().times(share));
    }

    public Wire moved(Vector3 offset) {
        return new Wire(from.plus(offset), to.plus(offset), segments);
    }

    /** The least distance between the two axes. */
    public double distance(Wire other) {
        Vector3 normal = span().cross(other.span());
        double skew = normal.dot(normal);
        double share = skew > 0 ? other.from.minus(from).cross(other.span()).dot(normal) / skew : 0;
        // From the lines' closest point, clamped to this wire, one projection each way reaches the minimum.
        Vector3 there = other.nearest(at(Math.clamp(share, 0, 1)));
        return nearest(there).minus(there).length();
    }

    private Vector3 nearest(Vector3 point) {
        return at(Math.clamp(point.minus(from).dot(span()) / span().dot(span()), 0, 1));
    }
}
