package org.pulsearray.solver.api;

/** Energy per steradian and directional fidelity, in the order of the directions asked for. It owns its arrays. */
public final class Pattern {
    private final double[] energy;
    private final double[] fidelity;

    /**
     * @param energy in J/sr
     * @param fidelity NaN where the reference element has a null; the product also blanks it below −100 dB
     * @throws IllegalArgumentException if the lengths differ
     */
    public Pattern(double[] energy, double[] fidelity) {
        if (energy.length != fidelity.length) {
            throw new IllegalArgumentException(
                    "A pattern has " + energy.length + " energies but " + fidelity.length + " fidelities");
        }
        this.energy = energy;
        this.fidelity = fidelity;
    }

    public int size() {
        return energy.length;
    }

    public double energy(int direction) {
        return energy[direction];
    }

    public double fidelity(int direction) {
        return fidelity[direction];
    }
}
