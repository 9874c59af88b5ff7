package org.pulsearray.design;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.model.Design;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Train;

/**
 * A design that nobody changes any more, with its placements and its problem. Each is worked out once, when it is first
 * needed, and is then shared by the drawing, the checks and the solver. Safe on any thread.
 */
public final class ExpandedDesign {
    private final Design design;
    private List<Placement> placements;
    private @Nullable Problem problem;

    /** @param placements those of this design if they are known, or else none */
    public ExpandedDesign(Design design, List<Placement> placements) {
        this.design = design;
        this.placements = placements;
    }

    public static ExpandedDesign of(Design design) {
        return new ExpandedDesign(design, List.of());
    }

    public Design design() {
        return design;
    }

    /** Every element, those that are off included. The design's geometry must be valid. */
    public synchronized List<Placement> placements() {
        if (placements.isEmpty()) {
            placements = Placements.of(design);
        }
        return placements;
    }

    /** {@link DesignCheck} must have found no error. The result shares nothing mutable with the design. */
    public synchronized Problem problem() {
        Problem known = problem;
        if (known == null) {
            known = Problems.of(design, placements(), Trains.of(design.getExcitation()));
            problem = known;
        }
        return known;
    }

    /** With a burst at a frequency, in hertz, in place of the design's pulses. Those need not be valid. */
    public Problem problemAt(double hertz) {
        return Problems.of(design, placements(), Train.of(Pulses.burst(hertz)));
    }
}
