package org.pulsearray.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pulsearray.cli.ProjectOptions;
import org.pulsearray.cli.SolverOptions;
import org.pulsearray.cli.Subcommand;
import org.pulsearray.model.Design;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.StandardStreams;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import picocli.CommandLine.Mixin;

/** A command that solves a design and writes one file about it. */
abstract class FigureCommand extends Subcommand {
    @Mixin
    ProjectOptions project = new ProjectOptions();

    @Mixin
    SolverOptions solver = new SolverOptions();

    /** Before any work is done. */
    final void checkTarget(Path out) throws InputException, IOException {
        project.loaded();
        willWrite(out);
        if (StandardStreams.isOpenStream(out)) {
            return;
        }
        if (Files.isDirectory(out)) {
            throw new InputException("--out: " + out + " is a folder. Give the name of a file.");
        }
        if (Files.exists(out) && Files.exists(project.file()) && Files.isSameFile(out, project.file())) {
            throw new InputException("--out: " + out + " is the project itself. Give another name.");
        }
    }

    final SolvedDesign solve(ProjectOptions source, Monitor monitor) throws InputException, SolverException {
        Design design = source.design();
        return SolvedDesign.solve(design, solver.request(source, design, this), monitor);
    }
}
