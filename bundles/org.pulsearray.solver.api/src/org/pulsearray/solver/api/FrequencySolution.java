package org.pulsearray.solver.api;

import java.util.List;

/** A problem solved at one frequency, for a sinusoid of 1 A peak. It can be asked from several threads at once. */
public interface FrequencySolution {
    /** The phasor of A⊥, in A·m. The power per steradian is {@link FreeSpace#ENERGY_FACTOR} · ω² ‖A⊥‖² / 2. */
    TransverseField potential(Direction direction) throws SolverException;

    /** The mean power radiated over the whole sphere, in watts. The product asks once. */
    double radiatedPower(Monitor monitor) throws SolverException;

    /** As {@link Solution#warnings}. */
    default List<String> warnings() {
        return List.of();
    }
}
