package org.pulsearray.solving;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solver.api.SolverInfo.Capability;
import org.pulsearray.solver.api.WireChain;

/** Holds a problem against what a solver says that it supports. */
final class Capabilities {
    private static final List<Capability> SHAPES =
            List.of(Capability.LOOPS, Capability.OPEN_WIRES, Capability.MIXED_ORIENTATIONS);

    private Capabilities() {}

    static boolean takesAll(SolverInfo solver) {
        return solver.capabilities().containsAll(SHAPES);
    }

    /** Why the solver cannot have the problem, if it cannot. */
    static Optional<String> refusal(SolverInfo solver, Problem problem) {
        WireChain first = problem.radiators().getFirst().wires();
        String unsupported;
        if (!solver.has(Capability.LOOPS) && any(problem, WireChain::isClosed)) {
            unsupported = "loops";
        } else if (!solver.has(Capability.OPEN_WIRES) && any(problem, wires -> !wires.isClosed())) {
            unsupported = "elements with open ends, such as dipoles";
        } else if (!solver.has(Capability.MIXED_ORIENTATIONS) && any(problem, wires -> !wires.equals(first))) {
            unsupported = "elements that are oriented differently";
        } else {
            return Optional.empty();
        }
        return Optional.of("The solver " + solver.id() + " does not support " + unsupported
                + ". Choose another solver, or change the elements.");
    }

    private static boolean any(Problem problem, Predicate<WireChain> test) {
        return problem.radiators().stream().anyMatch(radiator -> test.test(radiator.wires()));
    }
}
