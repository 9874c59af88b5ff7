package org.pulsearray.design;

import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;

/**
 * One element with everything applied.
 *
 * @param frame its orientation; a dipole lies along the normal
 * @param taper the taper's share of the weight
 * @param ownWeight the share of its list entry and its override
 * @param steeringDelay in seconds, quantised if the steering is
 * @param ownDelay that of its list entry and its override
 */
public record Placement(
        Site site,
        Vector3 position,
        Frame frame,
        WireChain wires,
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

    public Radiator radiator() {
        return new Radiator(position, wires, weight(), delay());
    }

    Placement steered(double delay) {
        return new Placement(site, position, frame, wires, taper, ownWeight, delay, ownDelay, off);
    }
}
