package org.pulsearray.ui.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.elements.SampleDesigns.LINE;
import static org.pulsearray.ui.tests.elements.SampleDesigns.RHOMBUS;
import static org.pulsearray.ui.tests.elements.SampleDesigns.assertNear;
import static org.pulsearray.ui.tests.elements.SampleDesigns.document;
import static org.pulsearray.ui.tests.elements.SampleDesigns.element;
import static org.pulsearray.ui.tests.elements.SampleDesigns.mm;
import static org.pulsearray.ui.tests.elements.SampleDesigns.select;
import static org.pulsearray.ui.tests.elements.SampleDesigns.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pulsearray.editor.elements.Arrangements;
import org.pulsearray.editor.elements.Arrangements.Pivot;
import org.pulsearray.editor.elements.Coordinate;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.editor.elements.Move;
import org.pulsearray.model.GridLayout;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.session.Document;
import org.pulsearray.solver.api.Vector3;

class ElementEditsTest {
    private final Document line = document(RHOMBUS + LINE);

    @Test
    void aMoveIsOneStepThatMakesOneTidyOverride() {
        String before = text(line);
        select(line, "4");
        move(line, mm(0, 1, 0), mm(0, 7, 0.1));
        assertInstanceOf(LinearLayout.class, line.design().getLayout());
        assertTrue(text(line).contains("offset=\"0 7 0.1 mm\""), text(line));
        assertEquals(1, line.design().getOverrides().size());
        line.undo();
        assertEquals(before, text(line));
        assertFalse(line.stack().canUndo());
    }

    @Test
    void anOverrideThatChangesNothingIsRemoved() {
        select(line, "2");
        move(line, mm(0.3, 0, 0.1));
        ElementEdits.change(
                line,
                "Weigh",
                state -> state.withWeight(2).withNormal(Vector3.Y).withRoll(1));
        move(line, mm(-0.3, 0, -0.1));
        ElementEdits.change(line, "Weigh", state -> state.withWeight(1).withNormal(Vector3.X));
        assertEquals(1, line.design().getOverrides().size());
        ElementEdits.change(line, "Roll", state -> state.withRoll(Math.toRadians(20)));
        assertEquals(List.of(), line.design().getOverrides());
    }

    @Test
    void aMoveBackToTheStartLeavesNoStep() {
        select(line, "2");
        move(line, mm(5, 0, 0), Vector3.ZERO);
        assertFalse(line.stack().canUndo());
    }

    @Test
    void movingAllOfALayoutMovesItsOrigin() {
        ElementEdits.select(line, line.placements());
        move(line, mm(1, 0, 0), mm(5, 0, 0));
        assertEquals(new Triple(0.005, 0, 0), line.design().getLayout().getOrigin());
        assertEquals(List.of(), line.design().getOverrides());
    }

    @Test
    void anOverrideStaysWithItsRowAndColumnWhenTheCountsChange() {
        Document grid = document(RHOMBUS + "<rectangularLayout rows='3' columns='3' centred='false'/>");
        var layout = (GridLayout) grid.design().getLayout();
        select(grid, "2,3");
        move(grid, mm(0, 0, 4));
        grid.edit("Narrow", () -> layout.setColumns(2));
        assertTrue(grid.placements().stream().allMatch(each -> each.position().z() == 0));
        grid.edit("Widen", () -> layout.setColumns(5));
        assertNear(mm(60, 30, 4), element(grid, "2,3").position());
        assertEquals(
                1,
                grid.placements().stream()
                        .filter(each -> each.position().z() != 0)
                        .count());
    }

    @Test
    void aRotationTurnsPlacesAndWiresAndFourQuartersLeaveNothing() {
        Document pair = document("<rhombus side='1 mm' opening='60 deg'/>" + LINE);
        select(pair, "1", "3");
        rotate(pair, Vector3.Y, Pivot.CENTRE);
        // A quarter turn about y takes z to x, and x to −z.
        assertNear(mm(-10, 0, 10), element(pair, "1").position());
        assertNear(mm(10, 0, 10), element(pair, "3").position());
        assertNear(new Vector3(0, 0, -1), element(pair, "3").frame().normal());
        assertNear(
                mm(Math.sqrt(3) / 2, 0, 0),
                element(pair, "3").outline().vertices().getFirst());
        for (int i = 0; i < 3; i++) {
            rotate(pair, Vector3.Y, Pivot.CENTRE);
        }
        assertEquals(List.of(), pair.design().getOverrides());
    }

    @Test
    void aTurnInPlaceOnAnOutwardRingStoresOnlyTheRoll() {
        Document ring = document("<rhombus/><ringLayout count='4' faceOutward='true'/>");
        select(ring, "2");
        rotate(ring, Vector3.Y, Pivot.EACH);
        var override = ring.design().getOverrides().getFirst();
        assertNull(override.getNormal());
        assertNull(override.getOffset());
        assertEquals(Math.PI / 2, override.getRoll());
    }

    @Test
    void alignsAndDistributesInTheOrderOfThePositions() {
        Document list = document(RHOMBUS + SampleDesigns.LIST);
        ElementEdits.select(list, list.placements());
        ElementEdits.arrange(list, "Spread", states -> Arrangements.distributed(states, Coordinate.X));
        ElementEdits.arrange(list, "Align", states -> Arrangements.aligned(states, Coordinate.Y, 0.5));
        assertNear(mm(1, 17, 3), element(list, "1").position());
        assertNear(mm(1 + 20 / 3.0, 17, 7), element(list, "4").position());
        assertNear(mm(1 + 40 / 3.0, 17, 3), element(list, "2").position());
        assertNear(mm(21, 17, 3), element(list, "3").position());
    }

    @Test
    void aValueOutOfRangeChangesNoElement() {
        String before = text(line);
        select(line, "1", "2");
        assertThrows(
                UnitException.class,
                () -> ElementEdits.change(
                        line,
                        "Delay",
                        state -> state.withDelay(500 * state.position().z() + 1e-12)));
        assertEquals(before, text(line));
        assertFalse(line.stack().canUndo());
    }

    private static void rotate(Document document, Vector3 axis, Pivot pivot) {
        ElementEdits.arrange(document, "Rotate", states -> Arrangements.rotated(states, axis, Math.PI / 2, pivot));
    }

    private static void move(Document document, Vector3... steps) {
        var move = new Move(document);
        List.of(steps).forEach(move::to);
        move.commit();
    }
}
