package org.pulsearray.solving;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.solver.api.SolverInfo.Capability;
import org.pulsearray.solving.plugins.Extensions;
import org.pulsearray.solving.plugins.InstalledSolver;
import org.pulsearray.solving.plugins.Plugins;

/** The product's own solvers and those of the user's plugins. Plugins are loaded when they are first needed. */
public final class Solvers {
    private static final List<InstalledSolver> SHIPPED = Extensions.shipped();
    private static final Set<String> MISBEHAVIOUR = new CopyOnWriteArraySet<>();
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

    static {
        Plugins.addListener(Solvers::changed);
    }

    private Solvers() {}

    /** In order of id. */
    public static List<InstalledSolver> installed() {
        return Stream.concat(SHIPPED.stream(), ofPlugins())
                .sorted(Comparator.comparing(solver -> solver.info().id()))
                .toList();
    }

    /** The id of one of the product's own solvers loads no plugin. */
    public static Optional<InstalledSolver> find(String id) {
        return withId(SHIPPED.stream(), id).or(() -> withId(ofPlugins(), id));
    }

    /** What to tell a user who asks for an id that {@link #find} does not know. */
    public static String absence(String id) {
        String broken = Plugins.all().stream()
                .flatMap(plugin -> plugin.report().stream())
                .map(report -> " " + report)
                .collect(Collectors.joining());
        return "The solver " + UnitException.quote(id) + " is not installed. Install its plugin, or choose one of "
                + installed().stream().map(solver -> solver.info().id()).collect(Collectors.joining(", ")) + "."
                + broken;
    }

    /** A message for each plugin that gave no solver, and for each solver that has ignored a cancellation. */
    public static List<String> faults() {
        return Stream.concat(Plugins.all().stream().flatMap(plugin -> plugin.report().stream()), MISBEHAVIOUR.stream())
                .toList();
    }

    /** The listener is called, on any thread, when {@link #installed} or {@link #faults} has changed. */
    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    static boolean isShipped(InstalledSolver solver) {
        for (InstalledSolver shipped : SHIPPED) {
            if (shipped.solver() == solver.solver()) {
                return true;
            }
        }
        return false;
    }

    /** A live solver of the same model, for one of the product's own that is slow and uncoupled. */
    static Optional<InstalledSolver> quickTwin(InstalledSolver slow) {
        if (!isShipped(slow) || slow.info().has(Capability.LIVE) || slow.info().has(Capability.COUPLING)) {
            return Optional.empty();
        }
        return SHIPPED.stream()
                .filter(twin -> twin.info().has(Capability.LIVE) && !twin.info().has(Capability.COUPLING))
                .findFirst();
    }

    static void report(String misbehaviour) {
        if (MISBEHAVIOUR.add(misbehaviour)) {
            changed();
        }
    }

    private static void changed() {
        LISTENERS.forEach(Runnable::run);
    }

    private static Stream<InstalledSolver> ofPlugins() {
        return Plugins.all().stream().flatMap(plugin -> plugin.solvers().stream());
    }

    private static Optional<InstalledSolver> withId(Stream<InstalledSolver> solvers, String id) {
        return solvers.filter(solver -> solver.info().id().equals(id)).findFirst();
    }
}
