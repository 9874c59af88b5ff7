package org.pulsearray.results.frequency;

import java.util.List;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.TransverseField;
import org.pulsearray.solving.CheckedFrequencySolution;
import org.pulsearray.solving.Potentials;

/** The far field at one frequency in some directions. Levels are in dB over an isotropic radiator, and −∞ in a null. */
public final class FrequencyPattern {
    private final List<Direction> directions;
    private final Potentials potentials;
    private final CheckedFrequencySolution solution;
    private final Polarisation polarisation;
    private final double amplitude;
    private final double powerPerAmpere;

    /** @param amplitude the peak of the sinusoid, in amperes */
    FrequencyPattern(
            List<Direction> directions,
            CheckedFrequencySolution solution,
            Polarisation polarisation,
            double amplitude,
            Monitor monitor)
            throws SolverException {
        this.directions = directions;
        this.solution = solution;
        this.polarisation = polarisation;
        this.amplitude = amplitude;
        powerPerAmpere = solution.radiatedEnergy(monitor.part(0, 0.1));
        potentials = solution.potentials(directions, monitor.part(0.1, 1));
    }

    public List<Direction> directions() {
        return directions;
    }

    /** The mean power per steradian, in watts. */
    public double intensity(int direction) {
        return amplitude * amplitude * solution.intensity(potentials.get(direction));
    }

    /** r E without exp(−jkr), in volts: −jωμ0 A⊥ / 4π. */
    public TransverseField field(int direction) {
        return potentials.get(direction).times(new Phasor(0, -amplitude * solution.hertz() * FreeSpace.MU0 / 2));
    }

    public double directivity(int direction) {
        return level(potentials.get(direction).magnitude(), powerPerAmpere);
    }

    /** The partial directivity of the co-polar part. With the cross-polar one it adds up to the whole, in power. */
    public double coPolar(int direction) {
        return level(polarisation.coPolar(directions.get(direction), potentials.get(direction)), powerPerAmpere);
    }

    public double crossPolar(int direction) {
        return level(polarisation.crossPolar(directions.get(direction), potentials.get(direction)), powerPerAmpere);
    }

    public boolean hasRealisedGain() {
        return !Double.isNaN(solution.incidentEnergy());
    }

    /** The directivity less what mismatch, losses and the feed take; NaN if the ports' impedances are not known. */
    public double realisedGain(int direction) {
        return level(potentials.get(direction).magnitude(), solution.incidentEnergy());
    }

    private double level(double potential, double power) {
        var field = new TransverseField(new Phasor(potential, 0), new Phasor(0, 0));
        return 10 * Math.log10(4 * Math.PI * solution.intensity(field) / power);
    }
}
