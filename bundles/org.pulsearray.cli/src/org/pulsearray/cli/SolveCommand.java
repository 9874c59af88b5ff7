package org.pulsearray.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.cli.exchange.DirectionOptions;
import org.pulsearray.design.Directions;
import org.pulsearray.design.SphereGrid;
import org.pulsearray.exchange.export.PatternCsv;
import org.pulsearray.model.Design;
import org.pulsearray.model.Observation;
import org.pulsearray.model.io.InputException;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.results.metrics.Metrics;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.SolveRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Solve a design and print its metrics.", sortOptions = false, abbreviateSynopsis = true)
final class SolveCommand extends Subcommand {
    @Mixin
    ProjectOptions project = new ProjectOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for pattern.csv and summary.json.")
    @Nullable
    Path folder;

    @Mixin
    SolverOptions solver = new SolverOptions();

    @Option(names = "--step", paramLabel = "A", description = "The step of a grid over the sphere, such as 1deg.")
    @Nullable
    String step;

    @Mixin
    DirectionOptions table = new DirectionOptions();

    @Override
    public Integer call() throws InputException, SolverException, IOException {
        Path out = folder;
        if (out != null && Files.exists(out) && !Files.isDirectory(out)) {
            throw new InputException("--out: " + out + " is a file. Name a folder.");
        }
        Design design = project.design();
        Flags.set(design.getObservation(), "step", "--step", step);
        SolveRequest request = solver.request(project, design, this);
        List<Direction> directions = directions(design.getObservation());

        long start = System.nanoTime();
        PatternResult pattern;
        Summary summary;
        try (Progress progress = solver.progress(this, "Solving")) {
            CheckedSolution analysis = CheckedSolution.solve(request, progress.part(0, 0.1));
            // The metrics find their own directions, so with no file to write the pattern is not needed.
            pattern = analysis.pattern(out == null ? List.of() : directions, progress.part(0.1, 0.8));
            SolvedDesign solved = SolvedDesign.measured(design, analysis, pattern, progress.part(0.8, 1));
            Metrics metrics = solved.metrics(progress);
            var warnings = new ArrayList<>(analysis.warnings());
            warnings.addAll(metrics.warnings());
            summary = new Summary(design.getName(), request, metrics, (System.nanoTime() - start) / 1e9, warnings);
        }
        summary.warnings().forEach(this::warn);
        summary.print(out());
        if (out != null) {
            PatternCsv.write(pattern, out.resolve("pattern.csv"));
            summary.write(out.resolve("summary.json"));
            out().println("Wrote pattern.csv and summary.json in " + out);
        }
        return 0;
    }

    private List<Direction> directions(Observation observation) throws InputException {
        Optional<List<Direction>> listed = table.directions();
        Flags.refuseBoth("--step", step != null, "--directions", listed.isPresent());
        if (listed.isPresent()) {
            return listed.get();
        }
        return step == null ? Directions.of(observation) : new SphereGrid(observation.getStep());
    }
}
