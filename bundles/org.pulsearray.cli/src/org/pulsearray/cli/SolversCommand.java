package org.pulsearray.cli;

import java.util.Locale;
import java.util.stream.Collectors;
import org.pulsearray.solver.api.Setting;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solving.SettingTexts;
import org.pulsearray.solving.Solvers;
import org.pulsearray.solving.plugins.InstalledSolver;
import picocli.CommandLine.Command;

@Command(description = "List the installed solvers and their settings.")
final class SolversCommand extends Subcommand {
    @Override
    public Integer call() {
        for (InstalledSolver solver : Solvers.installed()) {
            SolverInfo info = solver.info();
            out().println(info.id() + "  " + info.name() + " " + info.version());
            out().println("    " + info.description());
            out().println("    Supports: "
                    + info.capabilities().stream()
                            .sorted()
                            .map(capability ->
                                    capability.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                            .collect(Collectors.joining(", ")));
            for (Setting<?> setting : info.settings()) {
                String choices = setting instanceof Setting.Choice choice
                        ? " (" + String.join(", ", choice.options()) + ")"
                        : "";
                out().println("    --set " + setting.key() + "="
                        + SettingTexts.text(Settings.DEFAULTS, setting).replace(" ", "") + choices + "  "
                        + setting.help());
            }
        }
        Solvers.faults().forEach(this::warn);
        return 0;
    }
}
