package org.pulsearray.editor.imports;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.exchange.response.Question;

/** A field for each question that the files have raised. It stays until other files are chosen. */
final class QuestionFields {
    private static final int PER_ROW = 3;
    private static final Map<String, String> WORDS = Map.of(
            "plus", "exp(+jωt)",
            "minus", "exp(−jωt)",
            "zero", "Radiates nothing",
            "ignore", "Ignore it",
            "origin", "The array's origin",
            "element", "Each port's position");

    private final Composite row;
    private final Runnable changed;
    private final Map<Question, Supplier<String>> fields = new EnumMap<>(Question.class);

    QuestionFields(Composite parent, Runnable changed) {
        this.row = Fields.row(parent, 2 * PER_ROW);
        this.changed = changed;
    }

    Map<Question, String> answers() {
        var answers = new EnumMap<Question, String>(Question.class);
        fields.forEach((question, field) -> answers.put(question, field.get()));
        answers.values().removeIf(String::isBlank);
        return answers;
    }

    /** @param asked each question with its choices */
    void show(Map<Question, List<String>> asked) {
        asked.forEach((question, choices) -> fields.computeIfAbsent(question, _ -> field(question, choices)));
    }

    void clear() {
        fields.clear();
        Stream.of(row.getChildren()).forEach(Control::dispose);
    }

    private Supplier<String> field(Question question, List<String> choices) {
        if (choices.isEmpty()) {
            Text text = Fields.text(row, question.label(), changed);
            text.setMessage("such as " + question.example());
            return text::getText;
        }
        var items = new ArrayList<>(List.of(
                question == Question.TIME_CONVENTION || question == Question.PHASE_REFERENCE
                        ? "As the format has it"
                        : "Choose…"));
        choices.forEach(choice -> items.add(question == Question.PART ? choice : WORDS.getOrDefault(choice, choice)));
        Combo combo = Fields.combo(row, question.label(), items, changed);
        combo.setToolTipText(question.label());
        return () -> combo.getSelectionIndex() > 0 ? choices.get(combo.getSelectionIndex() - 1) : "";
    }
}
