package org.pulsearray.design;

/**
 * What the steering does to one element.
 *
 * @param subarray the name of the delay line that it shares; empty unless the steering is hybrid
 * @param delay in seconds, in the delay lines' steps
 * @param phase in radians, in the phase shifters' steps; it is not reduced to one turn
 * @param reversed whether its sign is changed to match the others' polarity
 * @param idle whether it lies outside the active sector
 */
public record Channel(String subarray, double delay, double phase, boolean reversed, boolean idle) {
    static final Channel UNSTEERED = new Channel("", 0, 0, false, false);

    public double sign() {
        return reversed ? -1 : 1;
    }
}
