package org.pulsearray.cli;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.analysis.design.SphereGrid;
import org.pulsearray.analysis.solving.Analysis;
import org.pulsearray.analysis.solving.PatternResult;
import org.pulsearray.analysis.solving.SolveRequest;
import org.pulsearray.model.Design;
import org.pulsearray.model.io.InputException;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.SolverException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Solve a design, print a summary, and with --out write pattern.csv and summary.json.",
        sortOptions = false)
final class SolveCommand extends Subcommand {
    @Mixin
    ProjectOptions project = new ProjectOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results.")
    @Nullable
    Path folder;

    @Option(names = "--step", paramLabel = "A", description = "The step of a grid over the sphere, such as 1deg.")
    @Nullable
    String step;

    @Mixin
    SolverOptions solver = new SolverOptions();

    @Override
    public Integer call() throws InputException, SolverException {
        Design design = project.design();
        Flags.set(design.getObservation(), "step", "--step", step);
        SolveRequest request = solver.request(project, design, this);
        List<Direction> directions = new SphereGrid(design.getObservation().getStep());
        PatternResult pattern;
        try (Progress progress = solver.progress(this, "Solving")) {
            pattern = Analysis.solve(request, progress).pattern(directions, progress);
        }
        out().println("Radiated energy " + pattern.radiatedEnergy() + " J");
        return 0;
    }
}
