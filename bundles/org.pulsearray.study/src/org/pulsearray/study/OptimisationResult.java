package org.pulsearray.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pulsearray.model.Design;
import org.pulsearray.model.Goal;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.validation.Limits;

/**
 * A search so far.
 *
 * @param initialCost that of the design as it stands
 * @param sector the half-width of the protected sector, in radians
 *
 * @param best the design of the lowest cost; absent until a candidate is allowed
 */
public record OptimisationResult(
        Optimisation plan, double initialCost, double sector, List<StudyRow> rows, Optional<Design> best)
        implements StudyResult {
    public String costName() {
        return switch (plan.goal()) {
            case ENERGY_SIDELOBES -> "Sidelobe level";
            case EFFECTIVE_SIDELOBES -> "Effective sidelobe level";
            case FIDELITY_OUTSIDE_SECTOR -> "Directional fidelity outside the sector";
        };
    }

    /** Empty for a fidelity. */
    public String costUnit() {
        return plan.goal() == Goal.FIDELITY_OUTSIDE_SECTOR ? "" : "dB";
    }

    /** Of each candidate in turn; NaN for one that was not allowed. */
    public double[] costs() {
        return rows.stream().mapToDouble(Optimisation::cost).toArray();
    }

    /** The lowest cost up to each candidate. */
    public double[] convergence() {
        double[] lowest = costs();
        for (int i = 1; i < lowest.length; i++) {
            lowest[i] = lowest[i] < lowest[i - 1] || Double.isNaN(lowest[i - 1]) ? lowest[i] : lowest[i - 1];
        }
        return lowest;
    }

    public double bestCost() {
        return Arrays.stream(costs()).filter(Double::isFinite).min().orElse(Double.NaN);
    }

    @Override
    public String summary() {
        String done = Limits.grouped(rows.size()) + " of " + Limits.grouped(plan.size()) + " candidates tried.";
        if (best.isEmpty()) {
            return rows.isEmpty()
                    ? done
                    : done + " None could be built and solved. Lower the least spacing, or widen the aperture.";
        }
        return done + " " + costName() + ": " + text(initialCost) + " before, " + text(bestCost())
                + " at best, with a sector of ±" + Quantity.ANGLE.display(sector, 3) + ".";
    }

    private String text(double cost) {
        return String.format(Locale.ROOT, costUnit().isEmpty() ? "%.3f" : "%.2f dB", cost);
    }
}
