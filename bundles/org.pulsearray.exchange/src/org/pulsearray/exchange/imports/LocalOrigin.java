package org.pulsearray.exchange.imports;

import java.math.BigDecimal;
import java.util.Optional;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.Triple;

/** Brings positions that are counted from the Earth's centre, or on a map's grid, to where a design can hold them. */
record LocalOrigin(Triple at) {
    /** A design holds positions up to this, in metres. */
    private static final double FARTHEST = 1e6;
    /** No place on the Earth has a larger coordinate, even with a zone's number before its easting. */
    private static final double ON_EARTH = 1e8;
    /** A coordinate below this is kept, for it may be a height above the ground. */
    private static final double LOCAL = 1e4;

    /** The origin for a table whose first element stands here; empty if it needs none. */
    static Optional<LocalOrigin> of(Triple first) {
        return first.largest() > FARTHEST && first.largest() < ON_EARTH
                ? Optional.of(new LocalOrigin(new Triple(far(first.x()), far(first.y()), far(first.z()))))
                : Optional.empty();
    }

    /** The position from this origin; empty if it is still too far. */
    Optional<Triple> local(Triple position) {
        if (!(position.largest() < ON_EARTH)) {
            return Optional.empty();
        }
        var local = new Triple(less(position.x(), at.x()), less(position.y(), at.y()), less(position.z(), at.z()));
        return local.largest() <= FARTHEST ? Optional.of(local) : Optional.empty();
    }

    String note() {
        return "the positions lie far from their origin, as Earth-centred and map coordinates do, so they are now"
                + " counted from " + Quantity.LENGTH.format(at.x()) + ", " + Quantity.LENGTH.format(at.y()) + ", "
                + Quantity.LENGTH.format(at.z()) + ". The axes are not turned.";
    }

    private static double far(double coordinate) {
        return Math.abs(coordinate) > LOCAL ? coordinate : 0;
    }

    /** In decimal, so that the digits that were typed are those that remain. */
    private static double less(double value, double origin) {
        return BigDecimal.valueOf(value).subtract(BigDecimal.valueOf(origin)).doubleValue();
    }
}
