package org.pulsearray.solving;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Pattern;

/**
 * A solver's pattern in some directions, with what follows from the total energy.
 *
 * @param incidentEnergy NaN if it is not known
 */
public record PatternResult(List<Direction> directions, Pattern pattern, double radiatedEnergy, double incidentEnergy) {
    /** Below −100 dB the signal is rounding error, and its fidelity means nothing. */
    public static final double SILENCE = 1e-10;

    public int size() {
        return directions.size();
    }

    /** The direction with the most energy; empty if there are no directions. */
    public Optional<Direction> strongest() {
        return IntStream.range(0, size())
                .boxed()
                .max(Comparator.comparingDouble(this::energy))
                .map(directions::get);
    }

    /** In J/sr. */
    public double energy(int direction) {
        return pattern.energy(direction);
    }

    /** D = 10 log10(4π Φ / W) (27), in dB; −∞ in a null. */
    public double directivity(int direction) {
        return 10 * Math.log10(gain(direction));
    }

    /** 10 log10(4π Φ / incident energy), in dB: the directivity less what mismatch, losses and the feed take. */
    public double realisedGain(int direction) {
        return 10 * Math.log10(4 * Math.PI * energy(direction) / incidentEnergy);
    }

    /** The directional fidelity (26); NaN where it is undefined. */
    public double fidelity(int direction) {
        return gain(direction) < SILENCE ? Double.NaN : pattern.fidelity(direction);
    }

    /** D + 20 log10 F, in dB; NaN where the fidelity is undefined. */
    public double effectiveDirectivity(int direction) {
        return directivity(direction) + 20 * Math.log10(Math.max(0, fidelity(direction)));
    }

    private double gain(int direction) {
        return 4 * Math.PI * energy(direction) / radiatedEnergy;
    }
}
