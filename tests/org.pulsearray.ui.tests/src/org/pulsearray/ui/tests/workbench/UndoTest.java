package org.pulsearray.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.forms.FormRow;
import org.pulsearray.model.Design;
import org.pulsearray.model.Excitation;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.ObservedDirection;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.session.Document;
import org.pulsearray.session.Selection;
import org.pulsearray.session.edits.PartEdits;

class UndoTest {
    private static final List<String> TEXTS = List.of(
            "",
            "1",
            "2",
            "3",
            "7",
            "0.5",
            "-1",
            "45",
            "20 mm",
            "7,5 cm",
            "c·R/3",
            "80 ps",
            "0.5ns",
            "8 GHz",
            "2 mA",
            "35 dB",
            "1 1 0",
            "-z",
            "1 2 3 mm",
            "10110",
            "a <b> & \"c\"",
            "2,2",
            "1e999");

    private final FormUser user = new FormUser();
    private final Document document = user.document;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void undoOfRandomEditsRestoresTheSameBytes(long seed) throws Exception {
        var random = new Random(seed);
        var states = new ArrayList<>(List.of(user.text()));
        for (int step = 0; step < 500; step++) {
            Object top = document.stack().getUndoCommand();
            try {
                act(random);
            } catch (UnitException refused) {
                assertSame(top, document.stack().getUndoCommand());
            }
            if (top == document.stack().getUndoCommand()) {
                assertEquals(states.getLast(), user.text(), "a change that cannot be undone");
            } else {
                states.add(user.text());
            }
        }
        assertTrue(states.size() > 60, "only " + states.size() + " edits were made");
        var saved = new ByteArrayInputStream(user.text().getBytes(StandardCharsets.UTF_8));
        assertEquals(
                user.text(), ProjectFile.toText(ProjectFile.read(saved, "saved").project()));
        assertTrue(EcoreUtil.equals(user.design(), document.snapshot()));
        assertWalksBackAndForth(states);
    }

    @Test
    void everyKindOfChangeToAListIsUndone() {
        EList<ObservedDirection> list = user.design().getObservation().getDirections();
        var states = new ArrayList<>(List.of(user.text()));
        for (Runnable change : List.<Runnable>of(
                () -> list.addAll(directions(0, 9)),
                () -> list.addAll(3, directions(10, 13)),
                () -> list.add(1, directions(20, 21).getFirst()),
                () -> list.move(7, 2),
                () -> list.set(4, directions(30, 31).getFirst()),
                () -> list.removeAll(List.of(list.get(8), list.get(0), list.get(5))),
                () -> list.remove(2),
                list::clear,
                () -> list.addAll(directions(40, 41)),
                list::clear)) {
            document.edit("Change", change);
            states.add(user.text());
        }
        assertWalksBackAndForth(states);
    }

    @Test
    void aPartThatMovesToANewParentMovesBack() {
        String before = user.text();
        document.edit("Replace", () -> {
            Excitation next = ModelFactory.eINSTANCE.createExcitation();
            next.setCount(2);
            next.setPulse(user.design().getExcitation().getPulse());
            user.design().setExcitation(next);
        });
        assertWalksBackAndForth(List.of(before, user.text()));
    }

    @Test
    void anEditThatChangesNothingIsNoStep() {
        user.at(Literals.DESIGN__EXCITATION).type("Period R", "0.5 ns");
        assertFalse(document.stack().canUndo());
    }

    @Test
    void copiesAndElementsAreKeptUntilWhatTheyShowChanges() {
        List<Placement> elements = document.placements();
        Design frozen = document.frozen(user.design());
        assertSame(frozen, document.frozen(user.design()));
        assertSame(document.placements(), document.expanded(user.design()).placements());
        user.at(Literals.DESIGN__EXCITATION).type("Pulses", "2");
        assertSame(elements, document.placements());
        assertEquals(2, document.frozen(user.design()).getExcitation().getCount());
        user.at(Literals.DESIGN__STEERING).type("Polar angle θ", "10");
        assertNotEquals(elements, document.placements());
        document.undo();
        assertEquals(elements, document.placements());
    }

    private void assertWalksBackAndForth(List<String> states) {
        for (int round = 0; round < 2; round++) {
            for (String state : states.reversed().subList(1, states.size())) {
                document.undo();
                assertEquals(state, user.text());
            }
            assertFalse(document.stack().canUndo());
            for (String state : states.subList(1, states.size())) {
                document.redo();
                assertEquals(state, user.text());
            }
        }
    }

    private void act(Random random) {
        switch (random.nextInt(25)) {
            case 0 -> PartEdits.duplicate(document, user.design());
            case 1 -> PartEdits.remove(document, pick(document.project().getDesigns(), random));
            case 2 -> user.at(pick(document.project().getDesigns(), random));
            case 3, 4 -> {
                if (!document.placements().isEmpty()) {
                    String site = pick(document.placements(), random).site().name();
                    document.select(Selection.ofSites(user.design(), Set.of(site)));
                }
            }
            case 5, 6, 7, 8 -> user.at(pick(Literals.DESIGN.getEAllContainments(), random));
            default -> use(pick(user.rows(), random), random);
        }
    }

    private static void use(FormRow row, Random random) {
        switch (row) {
            case FormRow.Entry entry ->
                entry.enter()
                        .accept(
                                random.nextBoolean()
                                        ? pick(TEXTS, random)
                                        : entry.typing().step(entry.text(), 1));
            case FormRow.Flag flag -> flag.set().accept(!flag.value());
            case FormRow.Choice choice ->
                choice.choose().accept(random.nextInt(choice.options().size()));
            case FormRow.Items items ->
                items.choose().accept(random.nextInt(items.lines().size()));
            default ->
                FormUser.actions(row).stream()
                        .findFirst()
                        .ifPresent(action -> action.run().run());
        }
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<ObservedDirection> directions(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(degrees -> {
                    ObservedDirection direction = ModelFactory.eINSTANCE.createObservedDirection();
                    direction.setTheta(Math.toRadians(degrees));
                    return direction;
                })
                .toList();
    }
}
