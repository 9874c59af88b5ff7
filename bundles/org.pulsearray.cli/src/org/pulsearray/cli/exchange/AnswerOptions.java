package org.pulsearray.cli.exchange;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pulsearray.exchange.response.ImportContext;
import org.pulsearray.exchange.response.OpenQuestionException;
import org.pulsearray.exchange.response.Question;
import org.pulsearray.model.io.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that answer the questions of one import. */
final class AnswerOptions {
    /** Gives nothing if no file was named. */
    @FunctionalInterface
    interface Import<T> {
        Optional<T> read(ImportContext context) throws InputException;
    }

    private final String fileFlags;
    private final Map<Question, OptionSpec> options = new LinkedHashMap<>();

    /** @param fileFlags those that name the files, for messages */
    AnswerOptions(String fileFlags) {
        this.fileFlags = fileFlags;
    }

    AnswerOptions with(Question question, String flag, String label, String description) {
        options.put(
                question,
                OptionSpec.builder(flag)
                        .paramLabel(label)
                        .type(String.class)
                        .description(description)
                        .build());
        return this;
    }

    void addTo(CommandSpec command) {
        options.values().forEach(command::addOption);
    }

    /**
     * Runs an import, and adds its notes and warnings to two lists. An open question gets the flag that answers it. An
     * answer that no question calls for is an error.
     */
    <T> Optional<T> read(List<String> notes, List<String> warnings, Import<T> reader) throws InputException {
        var answers = new EnumMap<Question, String>(Question.class);
        options.forEach(
                (question, option) -> option.originalStringValues().forEach(text -> answers.put(question, text)));
        var context = new ImportContext(answers);
        Optional<T> result;
        try {
            result = reader.read(context);
        } catch (OpenQuestionException open) {
            Question question = open.question();
            List<String> choices = context.asked().getOrDefault(question, question.choices());
            String mend = choices.isEmpty()
                    ? " Give it with " + flag(question) + ", such as " + question.example() + "."
                    : " Give " + flag(question) + " "
                            + choices.stream().map(AnswerOptions::word).collect(Collectors.joining(" or ")) + ".";
            throw new InputException(
                    answers.containsKey(question)
                            ? flag(question) + ": " + open.getMessage() + (choices.isEmpty() ? "" : mend)
                            : open.getMessage() + mend,
                    open);
        }
        for (Question question : answers.keySet()) {
            if (!context.asked().containsKey(question)) {
                throw new InputException(flag(question)
                        + (result.isPresent()
                                ? " does not apply, for the file leaves no such doubt. Leave it out."
                                : " describes a file, but there is none. Add " + fileFlags + ", or leave it out."));
            }
        }
        notes.addAll(context.notes());
        warnings.addAll(context.warnings());
        return result;
    }

    private String flag(Question question) {
        return Objects.requireNonNull(options.get(question)).longestName();
    }

    private static String word(String choice) {
        return choice.matches("[\\w/.-]+") ? choice : "\"" + choice + "\"";
    }
}
