package org.pulsearray.design;

import java.util.List;
import org.pulsearray.model.Observation;
import org.pulsearray.model.Steering;
import org.pulsearray.solver.api.Direction;

/** The directions that a design names. */
public final class Directions {
    private Directions() {}

    public static Direction of(Steering steering) {
        return new Direction(steering.getTheta(), steering.getPhi());
    }

    /** Those that are listed, or else the grid. */
    public static List<Direction> of(Observation observation) {
        if (observation.getDirections().isEmpty()) {
            return new SphereGrid(observation.getStep());
        }
        return observation.getDirections().stream()
                .map(direction -> new Direction(direction.getTheta(), direction.getPhi()))
                .toList();
    }
}
