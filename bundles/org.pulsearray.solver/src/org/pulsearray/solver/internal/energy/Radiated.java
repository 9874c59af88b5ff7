package org.pulsearray.solver.internal.energy;

import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.internal.Band;
import org.pulsearray.solver.internal.Setup;

/**
 * The energy per steradian, averaged over the sphere (19). It comes from pairs of elements and needs no directions, so
 * no beam is too narrow for it.
 *
 * @param mean of the array, in J/sr
 * @param reference of the reference element alone
 */
public record Radiated(double mean, double reference) {
    /** An element that is 100 dB below its own mean has a null. */
    private static final double ELEMENT_NULL = 1e-10;

    /** What lies 200 dB below the mean is rounding error. */
    private static final double SILENCE = 1e-20;

    /** Below this share of what its pulses and elements could send one by one, an array is summed more finely. */
    private static final double CANCELLING = 0.1;

    /** From every pair's exact term. */
    public static Radiated exact(Setup setup, Monitor monitor) throws SolverException {
        return of(setup, false, monitor);
    }

    /** As {@link #exact} for small arrays; see {@link DipoleEstimate} for large ones. */
    public static Radiated quick(Setup setup, Monitor monitor) throws SolverException {
        return of(setup, setup.sources().size() >= DipoleEstimate.WORTHWHILE, monitor);
    }

    private static Radiated of(Setup setup, boolean estimate, Monitor monitor) throws SolverException {
        Band band = setup.band();
        double share = setup.accuracy().tolerance() / 30;
        double edge = band.edge(share / 10);
        var sum = new PairSum(setup, edge, share, monitor);
        Radiated result = summed(sum, setup, edge, estimate, monitor);
        // Where pulses or elements cancel, less is radiated, and every error counts for more.
        double left = Math.clamp(result.mean / (setup.incoherent() * band.total()), 1e-6, 1);
        if (left < CANCELLING) {
            edge = band.edge(share * left);
            sum = new PairSum(setup, edge, share * Math.max(left / CANCELLING, 0.01), monitor);
            result = summed(sum, setup, edge, estimate, monitor);
        }
        if (!(result.mean > SILENCE * setup.incoherent() * band.total())) {
            throw new SolverException(
                    "Nothing radiates, because the currents cancel. Check the weights and the wires.");
        }
        return result;
    }

    private static Radiated summed(PairSum sum, Setup setup, double edge, boolean estimate, Monitor monitor)
            throws SolverException {
        double mean = estimate ? new DipoleEstimate(setup, sum, edge).sum(monitor) : sum.exact(monitor);
        return new Radiated(Math.PI * Band.PARSEVAL * mean, Math.PI * Band.PARSEVAL * sum.reference());
    }

    /** W, in joules. */
    public double total() {
        return 4 * Math.PI * mean;
    }

    /** A direction's energy, with a null as exactly zero. */
    public double cleaned(double energy) {
        return energy < SILENCE * mean ? 0 : energy;
    }

    /** Whether a direction has a fidelity, given the energies of the array and of the reference element there. */
    public boolean hasFidelity(double energy, double referenceEnergy) {
        return cleaned(energy) > 0 && referenceEnergy > ELEMENT_NULL * reference;
    }
}
