package org.pulsearray.solving.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.io.AtomicFile;
import org.pulsearray.model.io.FileErrors;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.UserFolder;
import org.pulsearray.model.units.UnitException;

/** The plugin folder, and the part of the running framework that mirrors it. Safe on any thread. */
public final class Plugins {
    /** To be shown wherever a plugin is installed. */
    public static final String CAUTION = "A plugin is code that runs with your rights: it can read, change and send"
            + " whatever you can. Install only plugins whose source you trust.";

    private record Entry(Plugin plugin, FileTime modified) {}

    private static final Map<Path, Entry> LOADED = new TreeMap<>();
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

    /** Read without the lock, so that nobody waits for an installation. */
    private static volatile @Nullable List<Plugin> published;

    private Plugins() {}

    /** {@code $PULSEARRAY_PLUGINS}, or {@code plugins} in the per-user folder. It may not exist yet. */
    public static Path folder() {
        String moved = System.getenv("PULSEARRAY_PLUGINS");
        return moved == null || moved.isBlank()
                ? UserFolder.path().resolve("plugins")
                : Path.of(moved).toAbsolutePath();
    }

    /** In order of file name. The first call loads them. */
    public static List<Plugin> all() {
        List<Plugin> known = published;
        return known == null ? rescan() : known;
    }

    /** Follows what other processes, or the user, have done to the folder. */
    public static synchronized List<Plugin> rescan() {
        Map<Path, FileTime> files = jars();
        for (Entry entry : List.copyOf(LOADED.values())) {
            if (!entry.modified().equals(files.get(entry.plugin().file()))) {
                forget(entry.plugin());
            }
        }
        // Oldest first, so that a newcomer cannot take the id of a solver that has been in use.
        files.entrySet().stream()
                .sorted(Comparator.comparing(Map.Entry::getValue))
                .filter(file -> !LOADED.containsKey(file.getKey()))
                .forEach(file -> LOADED.put(file.getKey(), new Entry(load(file.getKey()), file.getValue())));
        List<Plugin> before = published;
        List<Plugin> now = loaded().toList();
        published = now;
        if (before != null && !before.equals(now)) {
            LISTENERS.forEach(Runnable::run);
        }
        return now;
    }

    /**
     * Tries a jar out, which runs its code, and copies it into the folder in place of any other version.
     *
     * @throws InputException if it does not work; the folder is then as it was
     */
    public static synchronized Plugin install(Path file) throws InputException, IOException {
        try (var probe = Files.newInputStream(file)) {
            probe.read();
        } catch (IOException cause) {
            throw FileErrors.unreadable(file, cause);
        }
        rescan();
        String named = "It";
        try {
            PluginJar jar = PluginJar.read(file);
            named = "The plugin " + jar.name();
            return replace(jar);
        } catch (PluginFault fault) {
            String message = file + ": " + named + " was not installed. " + fault.getMessage();
            if (fault.getCause() instanceof IOException cause) {
                throw new IOException(message, cause);
            }
            throw new InputException(message);
        } finally {
            rescan();
        }
    }

    /** Removes the plugin with that name, file name or solver id. */
    public static synchronized Plugin remove(String word) throws InputException, IOException {
        List<Plugin> plugins = rescan();
        List<Plugin> meant =
                plugins.stream().filter(plugin -> plugin.answersTo(word)).toList();
        if (meant.size() != 1) {
            String files = (meant.isEmpty() ? plugins : meant)
                    .stream()
                            .map(plugin -> plugin.file().getFileName().toString())
                            .collect(Collectors.joining(", "));
            throw new InputException(folder()
                    + (meant.isEmpty() ? " has no plugin " : " has more than one plugin ")
                    + UnitException.quote(word)
                    + (files.isEmpty() ? ", nor any other." : ". Name one of " + files + "."));
        }
        Plugin plugin = meant.getFirst();
        delete(plugin.file());
        // Those with a fault get another try, for this one may have been in their way.
        loaded().filter(other -> other.fault().isPresent()).toList().forEach(Plugins::forget);
        rescan();
        return plugin;
    }

    /** The listener is called, on any thread, when the list of plugins has changed. */
    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    private static Plugin replace(PluginJar jar) throws PluginFault, IOException {
        Path target = folder().resolve(jar.name() + ".jar");
        List<Plugin> older = loaded().filter(plugin ->
                        plugin.name().equals(jar.name()) || plugin.file().equals(target))
                .toList();
        older.forEach(Plugins::forget);
        List<InstalledSolver> solvers = PluginLoader.load(jar, solvers());
        try {
            AtomicFile.write(target, out -> Files.copy(jar.file(), out));
            for (Plugin old : older) {
                if (!old.file().equals(target)) {
                    delete(old.file());
                }
            }
            var plugin = new Plugin(target, jar.name(), jar.version(), solvers, Optional.empty());
            LOADED.put(target, new Entry(plugin, modified(target)));
            return plugin;
        } catch (IOException failure) {
            PluginLoader.unload(jar.name());
            throw failure;
        }
    }

    private static Plugin load(Path file) {
        var jar = new PluginJar(file, file.getFileName().toString(), "");
        try {
            jar = PluginJar.read(file);
            return new Plugin(file, jar.name(), jar.version(), PluginLoader.load(jar, solvers()), Optional.empty());
        } catch (PluginFault fault) {
            return new Plugin(file, jar.name(), jar.version(), List.of(), Optional.of(fault.getMessage()));
        }
    }

    private static void forget(Plugin plugin) {
        LOADED.remove(plugin.file());
        if (plugin.fault().isEmpty()) {
            PluginLoader.unload(plugin.name());
        }
    }

    private static Stream<Plugin> loaded() {
        return LOADED.values().stream().map(Entry::plugin);
    }

    private static List<InstalledSolver> solvers() {
        var solvers = new ArrayList<>(Extensions.shipped());
        loaded().forEach(plugin -> solvers.addAll(plugin.solvers()));
        return solvers;
    }

    /** None, if there is no folder. */
    private static Map<Path, FileTime> jars() {
        var jars = new TreeMap<Path, FileTime>();
        var files = folder().toFile()
                .listFiles((_, name) ->
                        !name.startsWith(".") && name.toLowerCase(Locale.ROOT).endsWith(".jar"));
        if (files != null) {
            for (var file : files) {
                jars.put(file.toPath(), modified(file.toPath()));
            }
        }
        return jars;
    }

    private static FileTime modified(Path file) {
        return FileTime.fromMillis(file.toFile().lastModified());
    }

    private static void delete(Path file) throws IOException {
        try {
            Files.deleteIfExists(file);
        } catch (IOException cause) {
            throw FileErrors.unwritable(file, cause);
        }
    }
}
