package org.pulsearray.design;

import java.util.List;
import java.util.Optional;
import org.pulsearray.design.response.TabulatedFilter;
import org.pulsearray.model.Design;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Environment;
import org.pulsearray.solver.api.FeedFilter;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Train;

/** Makes the problem that a design describes. */
public final class Problems {
    private Problems() {}

    /** As {@link ExpandedDesign#problem}, for a caller that needs nothing else of the design. */
    public static Problem of(Design design) {
        return ExpandedDesign.of(design).problem();
    }

    static Problem of(Design design, List<Placement> placements, Train train) {
        Optional<FeedFilter> filter =
                Optional.ofNullable(design.getFeedNetwork()).map(network -> TabulatedFilter.of(network.getTable()));
        List<Placement> active =
                placements.stream().filter(placement -> !placement.off()).toList();
        List<ArrayElement> elements =
                active.stream().map(placement -> placement.element(filter)).toList();
        return Problem.of(elements, train)
                .withReference(Placements.reference(design, active).orElseThrow())
                .withEnvironment(design.getGround() == null ? Environment.FREE_SPACE : Environment.GROUND_PLANE);
    }
}
