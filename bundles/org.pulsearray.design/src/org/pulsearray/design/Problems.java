package org.pulsearray.design;

import java.util.List;
import org.pulsearray.model.Design;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Radiator;

/** Makes the problem that a design describes. */
public final class Problems {
    private Problems() {}

    /** {@link DesignCheck} must have found no error. The result shares nothing mutable with the design. */
    public static Problem of(Design design) {
        List<Radiator> radiators = Placements.of(design).stream()
                .filter(placement -> !placement.off())
                .map(Placement::radiator)
                .toList();
        return new Problem(radiators, Trains.of(design.getExcitation()));
    }
}
