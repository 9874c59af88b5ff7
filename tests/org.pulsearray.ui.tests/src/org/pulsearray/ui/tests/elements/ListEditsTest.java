package org.pulsearray.ui.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.elements.SampleDesigns.LINE;
import static org.pulsearray.ui.tests.elements.SampleDesigns.LIST;
import static org.pulsearray.ui.tests.elements.SampleDesigns.RHOMBUS;
import static org.pulsearray.ui.tests.elements.SampleDesigns.assertNear;
import static org.pulsearray.ui.tests.elements.SampleDesigns.document;
import static org.pulsearray.ui.tests.elements.SampleDesigns.element;
import static org.pulsearray.ui.tests.elements.SampleDesigns.mm;
import static org.pulsearray.ui.tests.elements.SampleDesigns.select;
import static org.pulsearray.ui.tests.elements.SampleDesigns.text;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.design.Placement;
import org.pulsearray.design.Problems;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.editor.elements.ListEdits;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.session.Document;
import org.pulsearray.solver.api.Radiator;

class ListEditsTest {
    @ParameterizedTest
    @MethodSource("org.pulsearray.ui.tests.elements.SampleDesigns#everyKind")
    void aSavedConversionGivesSolversTheSameArray(String parts) {
        Document document = document(parts);
        List<Radiator> before = Problems.of(document.design()).radiators();
        ListEdits.convert(document);
        assertTrue(ListEdits.isList(document));
        List<Radiator> after =
                Problems.of(SampleDesigns.read(text(document)).design()).radiators();
        assertEquals(before.size(), after.size());
        for (int i = 0; i < before.size(); i++) {
            assertNear(before.get(i).position(), after.get(i).position());
            assertEquals(before.get(i).weight(), after.get(i).weight());
            assertEquals(before.get(i).delay(), after.get(i).delay(), 1e-20);
            for (int corner = 0; corner <= before.get(i).wires().wireCount(); corner++) {
                assertNear(
                        before.get(i).wires().vertices().get(corner),
                        after.get(i).wires().vertices().get(corner));
            }
        }
    }

    @Test
    void aConversionKeepsTheSelectionAndTheCommentsAndSaysWhatElseItDid() {
        Document grid = document(RHOMBUS + "<rectangularLayout rows='2' columns='3'/><hammingTaper/>"
                + "<!-- Loose. --><override site='2,1' off='true'/><override site='4' weight='9'/>");
        select(grid, "2,1");
        String said = ListEdits.convert(grid);
        assertEquals(Set.of("4"), grid.selection().sites());
        assertTrue(said.contains("taper") && said.contains("dropped"), said);
        assertTrue(text(grid).contains("Loose."));
    }

    @Test
    void deletingFromAParametricLayoutSwitchesOff() {
        Document line = document(RHOMBUS + LINE);
        select(line, "2");
        ListEdits.delete(line);
        assertFalse(ListEdits.isList(line));
        assertEquals(
                List.of(false, true, false, false),
                line.placements().stream().map(Placement::off).toList());
    }

    @Test
    void renumberingAListNeverHandsAnOverrideToAnotherElement() {
        Document list = document(RHOMBUS + LIST + "<override site='3' weight='7'/><override site='5' weight='9'/>");
        select(list, "1");
        ListEdits.delete(list);
        ListEdits.add(list, mm(0, 0, 50));
        ListEdits.add(list, mm(0, 0, 60));
        assertEquals(
                List.of(0.5, 7.0, 1.0, 1.0, 1.0),
                list.placements().stream().map(Placement::weight).toList());
        assertNear(mm(0, 0, 60), element(list, "5").position());
    }

    @Test
    void duplicatesKeepWeightAndOrientationAndAreSelected() {
        Document ring = document(RHOMBUS + "<ringLayout count='4' faceOutward='true'/><override site='2' weight='3'/>");
        select(ring, "2");
        ListEdits.duplicate(ring, mm(0, 0, 5));
        assertEquals(Set.of("5"), ring.selection().sites());
        assertNear(mm(0, 60, 5), element(ring, "5").position());
        assertNear(mm(0, 1000, 0), element(ring, "5").frame().normal());
        assertEquals(3, element(ring, "5").weight());
        ring.undo();
        assertFalse(ListEdits.isList(ring));
    }

    @Test
    void hundredsOfEntriesComeAndGoAndUndoToTheSameBytes() {
        Document list = document(RHOMBUS + "<linearLayout count='400' spacing='1 mm'/>");
        ListEdits.convert(list);
        String before = text(list);
        ElementEdits.select(list, list.placements().subList(0, 300));
        ListEdits.duplicate(list, mm(5, 0, 0));
        ElementEdits.select(list, list.placements().subList(0, 400));
        ListEdits.delete(list);
        assertEquals(300, list.placements().size());
        assertNear(mm(5, 0, 299), element(list, "300").position());
        list.undo();
        list.undo();
        assertEquals(before, text(list));
    }

    @Test
    void theLastElementCannotBeDeleted() {
        Document list = document(RHOMBUS + LIST);
        ElementEdits.select(list, list.placements());
        assertThrows(UnitException.class, () -> ListEdits.delete(list));
        assertEquals(4, list.placements().size());
    }
}
