package org.pulsearray.solving.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A jar in the plugin folder. It has either solvers or a fault.
 *
 * @param name the bundle's symbolic name, or the file's name if it is no bundle
 * @param version empty if it is no bundle
 * @param fault why it does not work, and the mend
 */
public record Plugin(Path file, String name, String version, List<InstalledSolver> solvers, Optional<String> fault) {
    /** Such as "wire, slab". */
    public String solverIds() {
        return solvers.stream().map(solver -> solver.info().id()).collect(Collectors.joining(", "));
    }

    /** The fault as a message that stands alone. */
    public Optional<String> report() {
        return fault.map(reason -> "The plugin " + name + " (" + file + ") is not in use. " + reason);
    }

    /** Users know a plugin by its name, its file or one of its solvers. */
    boolean answersTo(String word) {
        return name.equals(word)
                || file.getFileName().toString().equals(word)
                || solvers.stream().anyMatch(solver -> solver.info().id().equals(word));
    }
}
