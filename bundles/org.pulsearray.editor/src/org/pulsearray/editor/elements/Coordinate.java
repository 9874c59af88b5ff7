package org.pulsearray.editor.elements;

import java.util.Locale;
import org.pulsearray.solver.api.Vector3;

/** One of the array's three axes. */
public enum Coordinate {
    X(Vector3.X),
    Y(Vector3.Y),
    Z(Vector3.Z);

    private final Vector3 unit;

    Coordinate(Vector3 unit) {
        this.unit = unit;
    }

    public Vector3 unit() {
        return unit;
    }

    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double of(Vector3 point) {
        return unit.dot(point);
    }

    /** The point with another value of this coordinate. */
    public Vector3 with(Vector3 point, double value) {
        return new Vector3(this == X ? value : point.x(), this == Y ? value : point.y(), this == Z ? value : point.z());
    }
}
