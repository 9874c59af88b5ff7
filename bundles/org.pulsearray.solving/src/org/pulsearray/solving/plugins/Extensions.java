package org.pulsearray.solving.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.pulsearray.solver.api.Solver;

/** Makes the solvers that are declared at the extension point. */
public final class Extensions {
    static final String POINT = "org.pulsearray.solver.api.solvers";

    /** Read before the first plugin is installed, for that asks which ids are taken. */
    private static final List<InstalledSolver> SHIPPED = readShipped();

    private Extensions() {}

    /** The solvers that are part of the product. */
    public static List<InstalledSolver> shipped() {
        return SHIPPED;
    }

    /** Runs the bundles' own code. */
    static List<InstalledSolver> of(Predicate<String> bundles) throws CoreException {
        var found = new ArrayList<InstalledSolver>();
        for (IConfigurationElement element : RegistryFactory.getRegistry().getConfigurationElementsFor(POINT)) {
            String bundle = element.getContributor().getName();
            if (bundles.test(bundle)) {
                var solver = (Solver) element.createExecutableExtension("class");
                found.add(new InstalledSolver(Objects.requireNonNull(solver.info(), "info() is null"), solver, bundle));
            }
        }
        return List.copyOf(found);
    }

    private static List<InstalledSolver> readShipped() {
        try {
            return of(_ -> true);
        } catch (CoreException cause) {
            throw new IllegalStateException("The installation is damaged: " + cause.getMessage(), cause);
        }
    }
}
