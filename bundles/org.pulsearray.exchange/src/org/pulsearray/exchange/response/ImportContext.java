package org.pulsearray.exchange.response;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.pulsearray.model.units.UnitException;

/**
 * What passes between the user and the readers in one import: the answers one way, and the questions, notes and
 * warnings the other. After an {@link OpenQuestionException}, the import is run again with a new context.
 */
public final class ImportContext {
    private static final double USUAL_OHMS = 50;

    private final Map<Question, String> answers;
    private final Map<Question, List<String>> asked = new EnumMap<>(Question.class);
    private final LinkedHashSet<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** @param answers as the user typed them */
    public ImportContext(Map<Question, String> answers) {
        this.answers = Map.copyOf(answers);
    }

    /** The questions that bear on the files so far, answered or not, each with its choices. */
    public Map<Question, List<String>> asked() {
        return Collections.unmodifiableMap(asked);
    }

    /** What was read and what was assumed, in whole sentences. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The note that says what was read comes first. */
    void summarise(String sentence) {
        notes.addFirst(sentence);
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    Optional<String> text(Question question) {
        asked.putIfAbsent(question, question.choices());
        String answer = answers.get(question);
        return answer == null ? Optional.empty() : Optional.of(answer.strip());
    }

    /** In SI. */
    OptionalDouble number(Question question) throws OpenQuestionException {
        Optional<String> text = text(question);
        try {
            return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(question.number(text.get()));
        } catch (UnitException fault) {
            throw new OpenQuestionException(question, fault.getMessage() + "");
        }
    }

    /** @param why the place, and what the file does not say */
    double requireNumber(Question question, String why) throws OpenQuestionException {
        return number(question).orElseThrow(() -> new OpenQuestionException(question, why));
    }

    Optional<String> choice(Question question) throws OpenQuestionException {
        return choice(question, question.choices());
    }

    String requireChoice(Question question, String why) throws OpenQuestionException {
        return choice(question).orElseThrow(() -> new OpenQuestionException(question, why));
    }

    /** One of the parts that a file has; the only one needs no answer. */
    String part(List<String> parts, String why) throws OpenQuestionException {
        if (parts.size() == 1) {
            return parts.getFirst();
        }
        return choice(Question.PART, parts).orElseThrow(() -> new OpenQuestionException(Question.PART, why));
    }

    /** In ohms. */
    double portImpedance() throws OpenQuestionException {
        OptionalDouble given = number(Question.PORT_IMPEDANCE);
        if (given.isEmpty()) {
            note("The port impedance is taken to be 50 ohm.");
        }
        return given.orElse(USUAL_OHMS);
    }

    /** Whether the user says that the file's time factor is exp(−jωt). */
    boolean isConjugate() throws OpenQuestionException {
        return choice(Question.TIME_CONVENTION).orElse("").equals("minus");
    }

    private Optional<String> choice(Question question, List<String> choices) throws OpenQuestionException {
        asked.put(question, choices);
        Optional<String> text = text(question);
        if (text.isEmpty()) {
            return text;
        }
        return Optional.of(choices.stream()
                .filter(text.get()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                        () -> new OpenQuestionException(question, UnitException.quote(text.get()) + " is not known.")));
    }
}
