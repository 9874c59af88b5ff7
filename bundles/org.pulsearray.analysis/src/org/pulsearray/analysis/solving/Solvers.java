package org.pulsearray.analysis.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.pulsearray.solver.api.Solver;

/** The solvers at the extension point. */
public final class Solvers {
    private static final String POINT = "org.pulsearray.solver.api.solvers";
    private static final Solvers FOUND = new Solvers();

    private final List<InstalledSolver> installed = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private Solvers() {
        for (IConfigurationElement element : RegistryFactory.getRegistry().getConfigurationElementsFor(POINT)) {
            String bundle = element.getContributor().getName();
            try {
                var solver = (Solver) element.createExecutableExtension("class");
                installed.add(new InstalledSolver(solver.info(), solver, bundle));
            } catch (CoreException | RuntimeException | LinkageError cause) {
                faults.add("The plugin " + bundle + " could not be loaded: " + cause.getMessage());
            }
        }
        installed.sort(Comparator.comparing(solver -> solver.info().id()));
    }

    /** In order of id. */
    public static List<InstalledSolver> installed() {
        return List.copyOf(FOUND.installed);
    }

    public static Optional<InstalledSolver> find(String id) {
        return installed().stream()
                .filter(solver -> solver.info().id().equals(id))
                .findFirst();
    }

    /** A sentence for each plugin that gave no solver. */
    public static List<String> faults() {
        return List.copyOf(FOUND.faults);
    }
}
