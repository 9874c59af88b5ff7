package org.pulsearray.cli.report;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.cli.Flags;
import org.pulsearray.cli.Main;
import org.pulsearray.cli.Progress;
import org.pulsearray.model.io.AtomicFile;
import org.pulsearray.model.io.InputException;
import org.pulsearray.plot.report.Report;
import org.pulsearray.results.ReportValues;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.SolverException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Write one self-contained HTML page with a design, its metrics and its figures.")
public final class ReportCommand extends FigureCommand {
    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The page, such as report.html.")
    Path file = Path.of("");

    @Option(names = "--step", paramLabel = "A", description = "The step of the maps, in place of the design's.")
    @Nullable
    String step;

    @Override
    public Integer call() throws InputException, SolverException, IOException {
        checkTarget(file);
        Flags.set(project.design().getObservation(), "step", "--step", step);
        SolvedDesign solved;
        String html;
        try (Progress progress = solver.progress(this, "Reporting")) {
            solved = solve(project, progress.part(0, 0.2));
            ReportValues values = ReportValues.of(solved, Report.queries(solved), progress.part(0.2, 1));
            html = Report.html(values, "PulseArray " + Main.version());
        }
        solved.analysis().warnings().forEach(this::warn);
        AtomicFile.writeText(file, out -> out.write(html));
        out().println("Wrote " + file);
        return 0;
    }
}
