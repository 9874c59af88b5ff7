package org.pulsearray.solving;

import java.util.Optional;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solver.api.SolverInfo.Capability;

/** Holds a problem against what a solver says that it supports. */
final class Capabilities {
    private Capabilities() {}

    /** Why the solver cannot have the problem, if it cannot. */
    static Optional<String> refusal(SolverInfo solver, Problem problem) {
        return problem.needs().stream()
                .filter(need -> !solver.has(need))
                .findFirst()
                .map(need -> "The solver " + solver.id() + " does not support " + lack(need));
    }

    private static String lack(Capability need) {
        String otherElements = ". Choose another solver, or change the elements.";
        return switch (need) {
            case LOOPS -> "loops" + otherElements;
            case OPEN_WIRES -> "elements with open ends, such as dipoles" + otherElements;
            case MIXED_ORIENTATIONS -> "elements that are oriented differently" + otherElements;
            case ANY_RESPONSE -> "imported or ideal elements, only wires" + otherElements;
            case FEED_FILTERS -> "a feed network. Choose another solver, or remove the network.";
            case PHASE_SHIFTS -> "phase shifters. Choose another solver, or use delays alone.";
            case GROUND_PLANE -> "a ground plane. Choose another solver, or remove the ground.";
            case LIVE, COUPLING -> throw new IllegalArgumentException("No problem needs " + need);
        };
    }
}
