package org.pulsearray.design;

import java.util.Optional;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.FeedFilter;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;

/**
 * One element with everything applied.
 *
 * @param frame its orientation; a dipole lies along the normal
 * @param response how it radiates, along its own axes
 * @param outline what stands for it in a drawing, along the array's axes: its wires, if it has any
 * @param taper the taper's share of the weight
 * @param ownWeight the share of its list entry and its override
 * @param steeringDelay in seconds, quantised if the steering is
 * @param ownDelay that of its list entry and its override
 */
public record Placement(
        Site site,
        Vector3 position,
        Frame frame,
        ElementResponse response,
        WireChain outline,
        double taper,
        double ownWeight,
        double steeringDelay,
        double ownDelay,
        boolean off) {
    public double weight() {
        return taper * ownWeight;
    }

    public double delay() {
        return steeringDelay + ownDelay;
    }

    ArrayElement element(Optional<FeedFilter> filter) {
        return new ArrayElement(site.name(), frame.pose(position), response, new Feed(weight(), delay(), 0, filter));
    }

    Placement steered(double delay) {
        return new Placement(site, position, frame, response, outline, taper, ownWeight, delay, ownDelay, off);
    }
}
