package org.pulsearray.solver.api;

/**
 * Where a linear system responds. Outside the band, in rad/s, its transfer function is zero. Its impulse response lies
 * between two times, in seconds, but for the ringing that the band's edges cause.
 */
public record ResponseBounds(double lowestOmega, double highestOmega, double earliest, double latest) {
    /** At every frequency, and at once. */
    public static final ResponseBounds IDEAL = new ResponseBounds(0, Double.POSITIVE_INFINITY, 0, 0);

    /** Allows for a frequency that was typed in one unit and tabulated in another. */
    private static final double ROUNDING = 1e-9;

    public boolean holds(double omega) {
        return omega >= lowestOmega * (1 - ROUNDING) && omega <= highestOmega * (1 + ROUNDING);
    }

    /** The bounds of this system followed by another. */
    public ResponseBounds then(ResponseBounds next) {
        return new ResponseBounds(
                Math.max(lowestOmega, next.lowestOmega),
                Math.min(highestOmega, next.highestOmega),
                earliest + next.earliest,
                latest + next.latest);
    }
}
