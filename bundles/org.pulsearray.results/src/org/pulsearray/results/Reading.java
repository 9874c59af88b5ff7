package org.pulsearray.results;

import java.util.List;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solving.PatternResult;

/**
 * The values in one direction.
 *
 * @param peakField in V/m, at the design's distance
 */
public record Reading(Direction direction, double directivity, double fidelity, double effective, double peakField) {
    public static Reading of(SolvedDesign solved, Direction direction, Monitor monitor) throws SolverException {
        PatternResult pattern = solved.analysis().pattern(List.of(direction), monitor.part(0, 0.5));
        double peak = solved.field(direction, monitor.part(0.5, 1)).peak();
        return new Reading(
                direction, pattern.directivity(0), pattern.fidelity(0), pattern.effectiveDirectivity(0), peak);
    }
}
