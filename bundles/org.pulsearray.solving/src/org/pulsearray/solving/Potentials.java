package org.pulsearray.solving;

import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.TransverseField;

/** The phasors of A⊥ in many directions or at many frequencies, in A·m. They are packed, for there may be millions. */
public final class Potentials {
    private final double[] parts;

    Potentials(int size) {
        parts = new double[4 * size];
    }

    public TransverseField get(int index) {
        int at = 4 * index;
        return new TransverseField(new Phasor(parts[at], parts[at + 1]), new Phasor(parts[at + 2], parts[at + 3]));
    }

    void set(int index, TransverseField field) {
        int at = 4 * index;
        parts[at] = field.theta().real();
        parts[at + 1] = field.theta().imaginary();
        parts[at + 2] = field.phi().real();
        parts[at + 3] = field.phi().imaginary();
    }
}
