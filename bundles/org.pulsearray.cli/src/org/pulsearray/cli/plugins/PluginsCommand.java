package org.pulsearray.cli.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pulsearray.cli.Subcommand;
import org.pulsearray.model.io.InputException;
import org.pulsearray.solving.plugins.Plugin;
import org.pulsearray.solving.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code pulsearray plugins}, which alone is {@code plugins list}. */
@Command(
        description = "Install, list or remove solver plugins.",
        footer = {"", Plugins.CAUTION, "They are kept in ~/.pulsearray/plugins, or where PULSEARRAY_PLUGINS says."})
public final class PluginsCommand extends Subcommand {
    @Override
    public Integer call() {
        list();
        return 0;
    }

    @Command(
            description = "Install a plugin, in place of any other version of it.",
            footer = {"", Plugins.CAUTION})
    void install(@Parameters(paramLabel = "JAR", description = "The plugin's jar.") Path jar)
            throws InputException, IOException {
        Plugin plugin = Plugins.install(jar);
        out().println("Installed " + plugin.name() + " " + plugin.version() + " as " + plugin.file() + ".");
        out().println("Solvers: " + plugin.solverIds());
        out().println(Plugins.CAUTION);
    }

    @Command(description = "List the plugins, and say why any is not in use.")
    void list() {
        List<Plugin> plugins = Plugins.rescan();
        out().println(plugins.isEmpty() ? "No plugins in " + Plugins.folder() + "." : "In " + Plugins.folder() + ":");
        for (Plugin plugin : plugins) {
            out().println((plugin.name() + " " + plugin.version()).strip() + "  "
                    + plugin.fault().map(fault -> "not in use. " + fault).orElse("solvers: " + plugin.solverIds()));
        }
    }

    @Command(description = "Remove a plugin.")
    void remove(
            @Parameters(paramLabel = "NAME", description = "Its name, its file's name, or the id of its solver.")
                    String name)
            throws InputException, IOException {
        Plugin plugin = Plugins.remove(name);
        out().println("Removed " + plugin.name() + " (" + plugin.file() + ").");
    }
}
