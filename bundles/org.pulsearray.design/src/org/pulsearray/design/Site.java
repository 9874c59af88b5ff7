package org.pulsearray.design;

import java.util.OptionalDouble;
import org.pulsearray.solver.api.Vector3;

/**
 * A place in a layout.
 *
 * @param name what overrides call it, such as "3" or "2,5"
 * @param outward the azimuth in the layout's plane, if the element there is turned to face outward
 */
public record Site(String name, Vector3 position, OptionalDouble outward) {}
