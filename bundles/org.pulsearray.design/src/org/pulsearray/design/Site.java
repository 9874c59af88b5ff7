package org.pulsearray.design;

import java.util.Optional;
import org.pulsearray.solver.api.Vector3;

/**
 * A place in a layout.
 *
 * @param name what overrides call it, such as "3" or "2,5"
 * @param outward how the element there is turned, if the layout faces outward
 */
public record Site(String name, Vector3 position, Optional<Turn> outward) {
    /**
     * Carries an element from the layout's home, which is on u or on a sphere's pole, to its site.
     *
     * @param home faces outward at the home
     * @param angle about the axis, in radians
     */
    public record Turn(Frame home, Vector3 axis, double angle) {
        Frame of(Frame atHome) {
            return atHome.rotated(axis, angle);
        }
    }
}
