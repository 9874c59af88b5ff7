package org.pulsearray.solving;

import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Pattern;
import org.pulsearray.solver.api.TransverseField;
import org.pulsearray.solver.api.Waveform;
import org.pulsearray.solver.api.Waveform.Component;

/** Lets a solver's answers through, or throws {@link BadAnswer}. A plugin need not honour null annotations. */
final class AnswerChecks {
    /** Interpolation may lift a perfect fidelity a little above 1. */
    private static final double MOST_FIDELITY = 1.01;

    private AnswerChecks() {}

    static <T> @NonNull T solution(@Nullable T solution) {
        if (solution == null) {
            throw new BadAnswer("no solution");
        }
        return solution;
    }

    static double radiatedEnergy(double energy) {
        if (!(energy > 0 && Double.isFinite(energy))) {
            throw new BadAnswer("a radiated energy of " + energy + " J");
        }
        return energy;
    }

    static double radiatedPower(double power) {
        if (!(power > 0 && Double.isFinite(power))) {
            throw new BadAnswer("a radiated power of " + power + " W");
        }
        return power;
    }

    static TransverseField potential(@Nullable TransverseField potential, Direction direction) {
        if (potential == null || !Double.isFinite(potential.magnitude())) {
            throw new BadAnswer(
                    (potential == null ? "no potential" : "a potential that is not finite") + at(direction));
        }
        return potential;
    }

    static Pattern pattern(@Nullable Pattern pattern, List<Direction> directions) {
        if (pattern == null || pattern.size() != directions.size()) {
            throw new BadAnswer((pattern == null ? "no pattern" : "a pattern of size " + pattern.size()) + " for "
                    + directions.size() + " directions");
        }
        for (int i = 0; i < pattern.size(); i++) {
            if (!(pattern.energy(i) >= 0 && Double.isFinite(pattern.energy(i)))) {
                throw new BadAnswer("an energy of " + pattern.energy(i) + " J/sr" + at(directions.get(i)));
            }
            if (Math.abs(pattern.fidelity(i)) > MOST_FIDELITY) {
                throw new BadAnswer("a fidelity of " + pattern.fidelity(i) + at(directions.get(i)));
            }
        }
        return pattern;
    }

    static Waveform waveform(@Nullable Waveform waveform, Direction direction) {
        if (waveform == null) {
            throw new BadAnswer("no waveform" + at(direction));
        }
        for (Component component : Component.values()) {
            requireFinite(waveform.potential(component), direction);
            requireFinite(waveform.rate(component), direction);
        }
        return waveform;
    }

    private static void requireFinite(double[] samples, Direction direction) {
        for (double sample : samples) {
            if (!Double.isFinite(sample)) {
                throw new BadAnswer("a waveform with " + sample + at(direction));
            }
        }
    }

    private static String at(Direction direction) {
        return " at θ = " + Quantity.ANGLE.display(direction.theta(), 4) + ", φ = "
                + Quantity.ANGLE.display(direction.phi(), 4);
    }
}
