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
 */
public record Placement(
        Site site,
        Vector3 position,
        Frame frame,
        ElementResponse response,
        WireChain outline,
        double taper,
        OwnFeed own,
        Channel channel) {
    public double weight() {
        return taper * own.weight() * channel.sign();
    }

    /** In seconds. */
    public double delay() {
        return channel.delay() + own.delay();
    }

    /** In radians. */
    public double phase() {
        return channel.phase() + own.phase();
    }

    /** The phase as a phase shifter is set, from 0° up to but without 360°. */
    public double phaseDegrees() {
        double degrees = Math.rint(Math.toDegrees(phase()) * 1e9) / 1e9;
        return Math.rint((degrees - 360 * Math.floor(degrees / 360)) * 1e9) / 1e9 + 0.0;
    }

    public boolean off() {
        return own.off() || channel.idle();
    }

    ArrayElement element(Optional<FeedFilter> filter) {
        return new ArrayElement(
                site.name(), frame.pose(position), response, new Feed(weight(), delay(), phase(), filter));
    }

    Placement with(Channel other) {
        return new Placement(site, position, frame, response, outline, taper, own, other);
    }
}
