package org.pulsearray.design;

import org.pulsearray.model.Adjustment;

/**
 * What an element's list entry and override give it.
 *
 * @param weight multiplies the taper
 * @param delay in seconds, added to the steering's
 * @param phase in radians, added to the steering's
 * @param subarray empty if it stays in its block of the layout
 */
public record OwnFeed(double weight, double delay, double phase, String subarray, boolean off) {
    public static final OwnFeed PLAIN = new OwnFeed(1, 0, 0, "", false);

    OwnFeed and(Adjustment adjustment) {
        String named =
                adjustment.getSubarray() == null ? "" : adjustment.getSubarray().strip();
        return new OwnFeed(
                weight * adjustment.getWeight(),
                delay + adjustment.getDelay(),
                phase + adjustment.getPhase(),
                named.isEmpty() ? subarray : named,
                off || adjustment.isOff());
    }
}
