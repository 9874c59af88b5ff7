package org.pulsearray.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.cli.exchange.ImportOptions;
import org.pulsearray.model.Design;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.io.StandardStreams;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.solving.SolveRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a project; with no flags, the paper's array.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class NewCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The project file to write; - for standard output.")
    Path file = Path.of("");

    @Option(names = "--force", description = "Replace the file if it exists.")
    boolean force;

    @Option(names = "--name", paramLabel = "NAME", description = "The name of the design.")
    @Nullable
    String name;

    @Mixin
    ElementFlags element = new ElementFlags();

    @Mixin
    LayoutFlags layout = new LayoutFlags();

    @Mixin
    ExcitationFlags excitation = new ExcitationFlags();

    @Mixin
    BeamFlags beam = new BeamFlags();

    @Mixin
    ImportOptions imports = new ImportOptions();

    @Option(names = "--solver", paramLabel = "ID", description = "The design's solver; fast, unless given.")
    @Nullable
    String solver;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the solver; may be repeated.")
    List<String> settings = new ArrayList<>();

    @Override
    public Integer call() throws InputException, IOException {
        willWrite(file);
        if (Files.exists(file) && !force && !StandardStreams.isOpenStream(file)) {
            throw new InputException(file + " exists already. Choose another name, or add --force to replace it.");
        }
        Project project = Structure.newProject();
        Design design = project.getDesigns().getFirst();
        Flags.set(design, "name", "--name", name);
        design.setElement(element.element());
        design.setLayout(layout.layout(imports.layout()));
        design.setExcitation(excitation.excitation(imports.pulse()));
        design.setSteering(null);
        boolean papersLine = design.getLayout() instanceof LinearLayout line
                && line.getAxis().equals(new Triple(0, 0, 1));
        beam.steering(papersLine).ifPresent(design::setSteering);
        design.setTaper(beam.taper());
        SolverOptions.apply(design.getSolver(), solver, settings);

        List<Finding> findings = SolveRequest.check(design);
        Finding.requireNoError(findings, error -> file + " was not written: " + error.text());
        findings.forEach(finding -> warn(finding.text()));
        ProjectFile.save(project, file);
        imports.notes().forEach(out()::println);
        out().println("Wrote " + file);
        return 0;
    }
}
