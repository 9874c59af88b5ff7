package org.pulsearray.cli.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.cli.Flags;
import org.pulsearray.exchange.response.PatternImport;
import org.pulsearray.exchange.response.Question;
import org.pulsearray.exchange.response.TouchstoneReader;
import org.pulsearray.model.Element;
import org.pulsearray.model.FeedNetwork;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.io.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options with which a command takes its element from far fields, and its feed network from a Touchstone file. */
public final class ResponseOptions {
    @Option(
            names = "--response",
            paramLabel = "FILE",
            description = "One far field for every element, from CST, HFSS, FEKO, NEC, openEMS or a table."
                    + " A CST series is a folder, or repeated.")
    private List<Path> response = new ArrayList<>();

    @Option(
            names = "--embedded",
            paramLabel = "FILE",
            description = "The far field of one port, repeated in the elements' order; or HFSS's list of ports.")
    private List<Path> embedded = new ArrayList<>();

    @Option(names = "--feed", paramLabel = "FILE", description = "A Touchstone two-port in every channel.")
    private @Nullable Path feed;

    private final AnswerOptions ofPattern = new AnswerOptions("--response or --embedded")
            .with(Question.INCIDENT_POWER, "--incident-power", "P", "The mean power that drove the pattern's port.")
            .with(Question.PORT_IMPEDANCE, "--port-impedance", "R", "The pattern's port; 50ohm, unless given.")
            .with(Question.TIME_CONVENTION, "--time-convention", "SIGN", "plus for exp(+jwt) in the pattern, or minus.")
            .with(
                    Question.PHASE_REFERENCE,
                    "--phase-reference",
                    "POINT",
                    "Embedded: origin (as CST) or element (as HFSS).")
            .with(Question.REST_OF_SPHERE, "--rest-of-sphere", "zero", "Nothing radiates outside a partial pattern.")
            .with(Question.MISMATCH, "--mismatch", "ignore", "Accept a CST series of gain or directivity.")
            .with(Question.FREQUENCY, "--pattern-frequency", "F", "The frequency of a pattern that names none.")
            .with(Question.FREQUENCY_UNIT, "--pattern-frequency-unit", "UNIT", "For a CST name, or a table's column.")
            .with(Question.ANGLE_UNIT, "--pattern-angle-unit", "UNIT", "deg or rad, for columns that have none.")
            .with(Question.DECIMAL_MARK, "--pattern-decimal-mark", "MARK", TableArgument.DECIMAL)
            .with(Question.SHEET, "--pattern-sheet", "NAME", TableArgument.SHEET)
            .with(Question.PART, "--pattern-part", "NAME", "Which FEKO request, or CST or openEMS port.");
    private final AnswerOptions ofFeed = new AnswerOptions("--feed")
            .with(Question.FEED_IMPEDANCE, "--feed-impedance", "R", "Refers the feed to this; else to its file's.")
            .with(Question.TIME_CONVENTION, "--feed-time-convention", "SIGN", "plus (default) or minus.");
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Optional<ListLayout> positions = Optional.empty();

    @Spec(Spec.Target.MIXEE)
    void addAnswerOptions(CommandSpec command) {
        ofPattern.addTo(command);
        ofFeed.addTo(command);
    }

    /** The flag that gives the element, if one does. */
    public Optional<String> elementFlag() {
        return response.isEmpty() && embedded.isEmpty()
                ? Optional.empty()
                : Optional.of(response.isEmpty() ? "--embedded" : "--response");
    }

    /** Reads the files of {@code --response} or {@code --embedded}, if there are any. */
    public Optional<Element> element() throws InputException {
        Flags.refuseBoth("--response", !response.isEmpty(), "--embedded", !embedded.isEmpty());
        return ofPattern.read(notes, warnings, context -> {
            if (embedded.isEmpty()) {
                return response.isEmpty() ? Optional.empty() : Optional.of(PatternImport.element(response, context));
            }
            PatternImport.Ports ports = PatternImport.ports(embedded, context);
            positions = ports.layout();
            return Optional.of(ports.element());
        });
    }

    /** The positions that came with the element. */
    public Optional<ListLayout> positions() {
        return positions;
    }

    public Optional<FeedNetwork> feedNetwork() throws InputException {
        Path file = feed;
        return ofFeed.read(
                notes,
                warnings,
                context -> file == null ? Optional.empty() : Optional.of(TouchstoneReader.read(file, context)));
    }

    /** What was read and assumed, in whole sentences. */
    public List<String> notes() {
        return notes;
    }

    public List<String> warnings() {
        return warnings;
    }
}
