package org.pulsearray.solver.api;

/**
 * A solver that can also solve at a single frequency. For any other, the product takes that frequency from the
 * waveforms of a pulse, which a pattern that has only one frequency cannot give.
 */
public interface FrequencySolver extends Solver {
    /**
     * As {@link #solve}, for a steady sinusoid of 1 A peak in place of the problem's train.
     *
     * @param omega in rad/s, above 0
     */
    FrequencySolution solveAt(Problem problem, double omega, Settings settings, Monitor monitor) throws SolverException;
}
