package org.pulsearray.solver.internal.energy;

import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.internal.SmoothFunction;

/**
 * The mean over the sphere of ∫ ∂t A⊥ · ∂t A⊥′ dt for two elements, in closed form but for the integrals along wires.
 *
 * <p>A⊥ · A⊥′ = A · A′ − (ξ·A)(ξ·A′), and ξ·∂t A is c times the current at the chain's end less that at its start. For
 * two points r apart and τ apart in delay, ξ·r is uniform over the sphere, so the mean of a correlation F′ is
 * (F(r + τ) + F(r − τ)) / 2r. Lengths are in seconds.
 *
 * @param tiny the distance below which that quotient is better taken as a derivative
 */
record WirePairs(SmoothFunction currents, SmoothFunction charges, double support, double tiny) {
    /** @param apart from the second element to the first */
    double between(QuadraturePoints one, QuadraturePoints other, Vector3 apart, double lag, Monitor monitor) {
        boolean meet = Math.abs(apart.length() - Math.abs(lag)) < support + one.reach() + other.reach();
        double sum = meet ? ofCurrents(one.points(), other.points(), apart, lag, monitor) : 0;
        for (int i = 0; i < one.ends().size(); i++) {
            for (int j = 0; j < other.ends().size(); j++) {
                double distance =
                        apart.plus(one.ends().get(i)).minus(other.ends().get(j)).length();
                sum -= (i == j ? 1 : -1) * mean(charges, distance, lag);
            }
        }
        return sum;
    }

    private double ofCurrents(double[] one, double[] other, Vector3 apart, double lag, Monitor monitor) {
        double sum = 0;
        for (int p = 0; p < one.length; p += 6) {
            if (p % (6 * 64) == 0) {
                monitor.checkCancelled();
            }
            double x = apart.x() + one[p];
            double y = apart.y() + one[p + 1];
            double z = apart.z() + one[p + 2];
            // Wires at right angles, but for rounding, do not couple.
            double square = 1e-14 * (one[p + 3] * one[p + 3] + one[p + 4] * one[p + 4] + one[p + 5] * one[p + 5]);
            for (int q = 0; q < other.length; q += 6) {
                double along = one[p + 3] * other[q + 3] + one[p + 4] * other[q + 4] + one[p + 5] * other[q + 5];
                if (Math.abs(along) > square) {
                    double dx = x - other[q];
                    double dy = y - other[q + 1];
                    double dz = z - other[q + 2];
                    sum += along * mean(currents, Math.sqrt(dx * dx + dy * dy + dz * dz), lag);
                }
            }
        }
        return sum;
    }

    private double mean(SmoothFunction integral, double distance, double lag) {
        return distance < tiny
                ? integral.slope(lag)
                : (integral.value(distance + lag) + integral.value(distance - lag)) / (2 * distance);
    }
}
