package org.pulsearray.ui.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.elements.SampleDesigns.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.editor.elements.Arrangements;
import org.pulsearray.editor.elements.Arrangements.Pivot;
import org.pulsearray.editor.elements.Coordinate;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.editor.elements.ElementField;
import org.pulsearray.editor.elements.ElementState;
import org.pulsearray.editor.elements.ElementText;
import org.pulsearray.editor.elements.ListEdits;
import org.pulsearray.editor.elements.Move;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Validator;
import org.pulsearray.session.Document;
import org.pulsearray.solver.api.Vector3;

class RandomEditsTest {
    private static final int EDITS = 60;

    @ParameterizedTest
    @MethodSource("org.pulsearray.ui.tests.elements.SampleDesigns#everyKind")
    void undoAndRedoPassThroughTheSameBytes(String parts) {
        var random = new Random(parts.hashCode());
        Document document = SampleDesigns.document(parts);
        var history = new ArrayList<>(List.of(text(document)));
        for (int i = 0; i < EDITS; i++) {
            ElementEdits.select(
                    document,
                    document.placements().stream()
                            .filter(_ -> random.nextInt(3) == 0)
                            .toList());
            Object last = document.stack().getUndoCommand();
            try {
                // The first half leaves a parametric layout as it is.
                edit(document, random, random.nextInt(i < EDITS / 2 ? 9 : 14));
            } catch (UnitException refusal) {
                assertEquals(last, document.stack().getUndoCommand());
            }
            if (document.stack().getUndoCommand() == last) {
                assertEquals(history.getLast(), text(document), "A change with no undo step");
            } else {
                history.add(text(document));
            }
            assertEquals(List.of(), Validator.check(document.design()));
        }
        assertTrue(history.size() > EDITS / 6, "Too few edits took effect");
        for (String earlier : history.reversed().subList(1, history.size())) {
            document.undo();
            assertEquals(earlier, text(document));
        }
        assertFalse(document.stack().canUndo());
        for (String later : history.subList(1, history.size())) {
            document.redo();
            assertEquals(later, text(document));
        }
        assertEquals(history.getLast(), text(SampleDesigns.read(history.getLast())));
    }

    private static void edit(Document document, Random random, int kind) {
        Coordinate axis = Coordinate.values()[random.nextInt(3)];
        switch (kind) {
            case 0, 1 -> {
                var move = new Move(document);
                move.to(vector(random));
                move.to(random.nextInt(4) == 0 ? Vector3.ZERO : vector(random));
                (kind == 0 ? (Runnable) move::commit : (Runnable) move::cancel).run();
            }
            case 2 -> ElementEdits.toggle(document);
            case 3 -> ElementEdits.reset(document);
            // Some of these delays are out of range.
            case 4 ->
                ElementEdits.change(
                        document,
                        "Drive",
                        state -> state.withWeight(random.nextGaussian()).withDelay(random.nextGaussian() / 2));
            case 5 -> ElementEdits.change(document, "Turn", state -> state.withNormal(vector(random)));
            case 6 ->
                ElementEdits.arrange(
                        document,
                        "Rotate",
                        states -> Arrangements.rotated(
                                states,
                                axis.unit(),
                                random.nextInt(24) * Math.PI / 12,
                                Pivot.values()[random.nextInt(3)]));
            case 7 ->
                ElementEdits.arrange(
                        document, "Align", states -> Arrangements.aligned(states, axis, random.nextInt(3) / 2.0));
            case 8 -> ElementEdits.arrange(document, "Spread", states -> Arrangements.distributed(states, axis));
            case 9 -> ListEdits.delete(document);
            case 10 -> ListEdits.add(document, vector(random));
            case 11 -> ListEdits.duplicate(document, vector(random));
            case 12 -> ListEdits.convert(document);
            default ->
                ListEdits.put(
                        document,
                        "Paste",
                        random.nextInt(document.placements().size() + 1),
                        ElementText.read(
                                        ElementText.write(ElementEdits.selected(document).stream()
                                                .map(ElementState::of)
                                                .toList()),
                                        Optional.of(ElementField.X))
                                .rows());
        }
    }

    private static Vector3 vector(Random random) {
        return SampleDesigns.mm(random.nextGaussian() * 20, random.nextGaussian() * 20, random.nextGaussian() * 20);
    }
}
