package org.pulsearray.cli.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.cli.Flags;
import org.pulsearray.exchange.response.ImportContext;
import org.pulsearray.exchange.response.OpenQuestionException;
import org.pulsearray.exchange.response.PatternImport;
import org.pulsearray.exchange.response.Question;
import org.pulsearray.exchange.response.TouchstoneReader;
import org.pulsearray.model.Element;
import org.pulsearray.model.FeedNetwork;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.io.InputException;
import picocli.CommandLine.Option;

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

    private final Map<Question, String> ofPattern = new EnumMap<>(Question.class);
    private final Map<Question, String> ofFeed = new EnumMap<>(Question.class);
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Optional<ListLayout> positions = Optional.empty();

    @FunctionalInterface
    private interface Import<T> {
        T read(ImportContext context) throws InputException;
    }

    @Option(names = "--incident-power", paramLabel = "P", description = "The mean power that drove the pattern's port.")
    void incidentPower(String text) {
        ofPattern.put(Question.INCIDENT_POWER, text);
    }

    @Option(names = "--port-impedance", paramLabel = "R", description = "The pattern's port; 50ohm, unless given.")
    void portImpedance(String text) {
        ofPattern.put(Question.PORT_IMPEDANCE, text);
    }

    @Option(
            names = "--time-convention",
            paramLabel = "SIGN",
            description = "plus for exp(+jwt) in the pattern, or minus.")
    void timeConvention(String text) {
        ofPattern.put(Question.TIME_CONVENTION, text);
    }

    @Option(
            names = "--phase-reference",
            paramLabel = "POINT",
            description = "Embedded: origin (as CST) or element (as HFSS).")
    void phaseReference(String text) {
        ofPattern.put(Question.PHASE_REFERENCE, text);
    }

    @Option(
            names = "--rest-of-sphere",
            paramLabel = "zero",
            description = "Nothing radiates outside a partial pattern.")
    void restOfSphere(String text) {
        ofPattern.put(Question.REST_OF_SPHERE, text);
    }

    @Option(names = "--mismatch", paramLabel = "ignore", description = "Accept a CST series of gain or directivity.")
    void mismatch(String text) {
        ofPattern.put(Question.MISMATCH, text);
    }

    @Option(
            names = "--pattern-frequency",
            paramLabel = "F",
            description = "The frequency of a pattern that names none.")
    void frequency(String text) {
        ofPattern.put(Question.FREQUENCY, text);
    }

    @Option(
            names = "--pattern-frequency-unit",
            paramLabel = "UNIT",
            description = "For a CST name, or a table's column.")
    void frequencyUnit(String text) {
        ofPattern.put(Question.FREQUENCY_UNIT, text);
    }

    @Option(
            names = "--pattern-angle-unit",
            paramLabel = "UNIT",
            description = "deg or rad, for columns that have none.")
    void angleUnit(String text) {
        ofPattern.put(Question.ANGLE_UNIT, text);
    }

    @Option(names = "--pattern-decimal-mark", paramLabel = "MARK", description = TableArgument.DECIMAL)
    void decimalMark(String text) {
        ofPattern.put(Question.DECIMAL_MARK, text);
    }

    @Option(names = "--pattern-sheet", paramLabel = "NAME", description = TableArgument.SHEET)
    void sheet(String text) {
        ofPattern.put(Question.SHEET, text);
    }

    @Option(names = "--pattern-part", paramLabel = "NAME", description = "Which FEKO request, or CST or openEMS port.")
    void part(String text) {
        ofPattern.put(Question.PART, text);
    }

    @Option(names = "--feed-impedance", paramLabel = "R", description = "Refers the feed to this; else to its file's.")
    void feedImpedance(String text) {
        ofFeed.put(Question.FEED_IMPEDANCE, text);
    }

    @Option(names = "--feed-time-convention", paramLabel = "SIGN", description = "plus (default) or minus.")
    void feedTimeConvention(String text) {
        ofFeed.put(Question.TIME_CONVENTION, text);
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
        return read(ofPattern, false, context -> {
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
        return read(
                ofFeed,
                true,
                context -> file == null ? Optional.empty() : Optional.of(TouchstoneReader.read(file, context)));
    }

    /** What was read and assumed, in whole sentences. */
    public List<String> notes() {
        return notes;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Adds to an open question the flag that answers it. An answer that no question calls for is an error. */
    private <T> Optional<T> read(Map<Question, String> answers, boolean isFeed, Import<Optional<T>> reader)
            throws InputException {
        var context = new ImportContext(answers);
        Optional<T> result;
        try {
            result = reader.read(context);
        } catch (OpenQuestionException open) {
            Question question = open.question();
            String flag = flag(question, isFeed);
            List<String> choices = context.asked().getOrDefault(question, question.choices());
            String mend = choices.isEmpty()
                    ? " Give it with " + flag + ", such as " + question.example() + "."
                    : " Give " + flag + " "
                            + choices.stream().map(ResponseOptions::word).collect(Collectors.joining(" or ")) + ".";
            throw new InputException(
                    answers.containsKey(question)
                            ? flag + ": " + open.getMessage() + (choices.isEmpty() ? "" : mend)
                            : open.getMessage() + mend,
                    open);
        }
        for (Question question : answers.keySet()) {
            if (!context.asked().containsKey(question)) {
                throw new InputException(flag(question, isFeed)
                        + (result.isPresent()
                                ? " does not apply, for the file leaves no such doubt. Leave it out."
                                : " describes a file, but there is none. Add "
                                        + (isFeed ? "--feed" : "--response or --embedded") + ", or leave it out."));
            }
        }
        notes.addAll(context.notes());
        warnings.addAll(context.warnings());
        return result;
    }

    private static String word(String choice) {
        return choice.matches("[\\w/.-]+") ? choice : "\"" + choice + "\"";
    }

    private static String flag(Question question, boolean isFeed) {
        String name = question.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return switch (question) {
            case FREQUENCY, FREQUENCY_UNIT, ANGLE_UNIT, DECIMAL_MARK, SHEET, PART -> "--pattern-" + name;
            case TIME_CONVENTION -> (isFeed ? "--feed-" : "--") + name;
            default -> "--" + name;
        };
    }
}
