package org.pulsearray.solver.api;

import java.util.List;
import java.util.Set;

/**
 * How a solver describes itself.
 *
 * @param id what project files and {@code --solver} call it: lower-case letters, digits, dots and hyphens
 * @param description a sentence or two for the user, with the literature
 * @param settings each gets a field in the editor, and {@code --set key=value} on the command line
 */
public record SolverInfo(
        String id,
        String name,
        String version,
        String description,
        Set<Capability> capabilities,
        List<Setting<?>> settings) {
    /** What a solver supports. A problem that needs a capability is not given to a solver without it. */
    public enum Capability {
        /** Quick enough to run after every edit; other solvers run only on request. */
        LIVE,
        /** Takes elements that are closed loops. */
        LOOPS,
        /** Takes elements with open ends, such as dipoles. */
        OPEN_WIRES,
        /** Takes arrays whose elements are not all oriented alike. */
        MIXED_ORIENTATIONS,
        /** Solves for the currents, mutual coupling included, so the uncoupled closed forms hold only roughly. */
        COUPLING,
        /** Takes any {@link ElementResponse}, not only wires, and a different one for each element. */
        ANY_RESPONSE,
        /** Takes feeds with a {@link FeedFilter}. */
        FEED_FILTERS,
        /** Takes feeds whose phase is not 0. */
        PHASE_SHIFTS,
        /** Takes {@link Environment#GROUND_PLANE}. */
        GROUND_PLANE
    }

    public SolverInfo {
        if (!id.matches("[a-z0-9][a-z0-9.-]*")) {
            throw new IllegalArgumentException(
                    "The solver id \"" + id + "\" must be made of lower-case letters, digits, dots and hyphens");
        }
        capabilities = Set.copyOf(capabilities);
        settings = List.copyOf(settings);
        if (settings.stream().map(Setting::key).distinct().count() < settings.size()) {
            throw new IllegalArgumentException("Two settings of the solver \"" + id + "\" share a key");
        }
    }

    public boolean has(Capability capability) {
        return capabilities.contains(capability);
    }
}
