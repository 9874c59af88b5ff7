package org.pulsearray.design.response;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Vector3;

/**
 * An effective length that is the same at every frequency, polarised along x by Ludwig's third definition. It is a
 * textbook's element, and no solution of Maxwell's equations.
 *
 * @param length along +z, in metres
 * @param exponent q of the pattern cos^q θ, which is zero behind; empty for an isotropic element
 */
record IdealResponse(double length, OptionalDouble exponent) implements ElementResponse {
    /** Straight behind, where Ludwig's polarisation is undefined, it is taken along x. */
    private static final double BEHIND = 1e-12;

    @Override
    public Sampler sampler(double lowest, double spacing, int count) {
        return (direction, first, second, into) -> {
            Vector3 effective = polarisation(direction).times(length * pattern(direction.z()));
            Arrays.fill(into[0], 0, count, effective.dot(first));
            Arrays.fill(into[1], 0, count, 0);
            Arrays.fill(into[2], 0, count, effective.dot(second));
            Arrays.fill(into[3], 0, count, 0);
        };
    }

    /** It radiates from a point. */
    @Override
    public double reach() {
        return 0;
    }

    private double pattern(double cosine) {
        return exponent.isEmpty() ? 1 : cosine > 0 ? Math.pow(cosine, exponent.getAsDouble()) : 0;
    }

    /** θ̂ cos φ − φ̂ sin φ. */
    private static Vector3 polarisation(Vector3 unit) {
        double rise = 1 + unit.z();
        return rise < BEHIND
                ? Vector3.X
                : Vector3.X.minus(unit.plus(Vector3.Z).times(unit.x() / rise)).unit();
    }
}
