package org.pulsearray.design;

import java.util.List;
import org.pulsearray.model.Design;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Problem;

/** Makes the problem that a design describes. */
public final class Problems {
    private Problems() {}

    /** As {@link ExpandedDesign#problem}, for a caller that needs nothing else of the design. */
    public static Problem of(Design design) {
        return ExpandedDesign.of(design).problem();
    }

    static Problem of(Design design, List<Placement> placements) {
        List<ArrayElement> elements = placements.stream()
                .filter(placement -> !placement.off())
                .map(Placement::element)
                .toList();
        return Problem.of(elements, Trains.of(design.getExcitation()));
    }
}
