package org.pulsearray.design;

import org.pulsearray.model.units.Triple;
import org.pulsearray.solver.api.Vector3;

/** Between the model's triples and the solvers' vectors; neither bundle knows the other. */
public final class Vectors {
    private Vectors() {}

    public static Vector3 of(Triple triple) {
        return new Vector3(triple.x(), triple.y(), triple.z());
    }

    public static Triple triple(Vector3 vector) {
        return new Triple(vector.x(), vector.y(), vector.z());
    }
}
