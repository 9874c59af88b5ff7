package org.pulsearray.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.cli.exchange.ImportOptions;
import org.pulsearray.cli.exchange.ResponseOptions;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.design.response.FittingPulse;
import org.pulsearray.model.Design;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.Excitation;
import org.pulsearray.model.Layout;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.Project;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.io.StandardStreams;
import org.pulsearray.model.tables.ImportedTables;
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
    ResponseOptions responses = new ResponseOptions();

    @Option(names = "--ground", description = "A perfect ground plane at z = 0, below all elements.")
    boolean ground;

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

    private final List<String> notes = new ArrayList<>();

    @Override
    public Integer call() throws InputException, IOException {
        willWrite(file);
        if (Files.exists(file) && !force && !StandardStreams.isOpenStream(file)) {
            throw new InputException(file + " exists already. Choose another name, or add --force to replace it.");
        }
        Project project = Structure.newProject();
        Design design = project.getDesigns().getFirst();
        Flags.set(design, "name", "--name", name);
        design.setElement(element.element(responses));
        responses.feedNetwork().ifPresent(design::setFeedNetwork);
        if (ground) {
            design.setGround(ModelFactory.eINSTANCE.createGroundPlane());
        }
        Optional<ListLayout> positions = imports.layout();
        design.setExcitation(excitationFor(design));
        design.setLayout(layoutFor(design, positions));
        beam.applyTo(design);
        SolverOptions.apply(design.getSolver(), solver, settings);

        responses.warnings().forEach(this::warn);
        List<Finding> findings = SolveRequest.check(design);
        Finding.requireNoError(findings, error -> file + " was not written: " + error.text());
        findings.forEach(finding -> warn(finding.text()));
        ProjectFile.save(project, file);
        Stream.of(responses.notes(), imports.notes(), notes)
                .flatMap(List::stream)
                .forEach(out()::println);
        out().println("Wrote " + file);
        return 0;
    }

    /** The paper's line suits no imported antenna, so that stands alone unless flags or its files arrange it. */
    private Layout layoutFor(Design design, Optional<ListLayout> positions) throws InputException {
        if (positions.isPresent()
                || layout.isDescribed()
                || responses.elementFlag().isEmpty()) {
            return layout.layout(positions, "linear", design.getExcitation());
        }
        if (responses.positions().isEmpty()) {
            if (design.getElement() instanceof EmbeddedElement embedded
                    && embedded.getPorts().size() > 1) {
                throw new InputException("--embedded: the files do not say where the ports are, and steering needs"
                        + " that. Add --positions TABLE or --layout, with one element for each port, in order.");
            }
            notes.add("The design has one element. Make it an array with --layout or --positions.");
        }
        return layout.layout(responses.positions(), "single", design.getExcitation());
    }

    private Excitation excitationFor(Design design) throws InputException {
        Optional<SampledPulse> sampled = imports.pulse();
        Optional<FittingPulse> fitting = sampled.isPresent() || excitation.namesPulse()
                ? Optional.empty()
                : FittingPulse.of(ImportedTables.of(design))
                        .filter(fit ->
                                fit.isNeededFor(Pulses.of(design.getExcitation().getPulse())));
        fitting.map(FittingPulse::describe).ifPresent(notes::add);
        return excitation.excitation(sampled, fitting, this::warn);
    }
}
