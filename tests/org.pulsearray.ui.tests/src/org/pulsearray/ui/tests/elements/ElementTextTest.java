package org.pulsearray.ui.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.elements.SampleDesigns.LINE;
import static org.pulsearray.ui.tests.elements.SampleDesigns.RHOMBUS;
import static org.pulsearray.ui.tests.elements.SampleDesigns.assertNear;
import static org.pulsearray.ui.tests.elements.SampleDesigns.document;
import static org.pulsearray.ui.tests.elements.SampleDesigns.element;
import static org.pulsearray.ui.tests.elements.SampleDesigns.mm;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.elements.ElementField;
import org.pulsearray.editor.elements.ElementState;
import org.pulsearray.editor.elements.ElementText;
import org.pulsearray.editor.elements.ListEdits;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.session.Document;
import org.pulsearray.solver.api.Vector3;

class ElementTextTest {
    private final Document line = document(RHOMBUS + LINE);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5\t2\t3\r\n-4\t5\t60\r\n",
                "1,5\t2\t3\n−4\t5\t60\n\n",
                "1.5 mm\t0.2 cm\t3\n-4\t5\t0.06 m",
                "1,5;2;3\n-4;5;60",
                "1.5,2,3\n-4,5,60",
                "1.5, 2, 3\n-4, 5, 60",
                "    1.5000    2.0000    3.0000\n   -4.0000    5.0000   60.0000\n",
                "\"1.5\"\t2\t3\n-4\t\"5\"\t60",
                "z (cm)\tx (mm)\ty_m\n0.3\t1.5\t0.002\n6\t-4\t0.005\n"
            })
    void readsPositionsHoweverTheyWereCopied(String text) {
        paste(1, ElementField.X, text);
        assertNear(mm(1.5, 2, 3), element(line, "2").position());
        assertNear(mm(-4, 5, 60), element(line, "3").position());
        assertEquals(2, line.design().getOverrides().size());
    }

    @Test
    void fillsFromTheCurrentColumnAndSkipsEmptyCells() {
        paste(0, ElementField.WEIGHT, "\t5\n0.5\t\t0\t0\t2\n\n-1\t0.1 ns\t-y");
        assertEquals(
                List.of(1.0, 0.5, 1.0, -1.0),
                line.placements().stream().map(Placement::weight).toList());
        assertEquals(
                List.of(5e-12, 0.0, 0.0, 1e-10),
                line.placements().stream().map(Placement::delay).toList());
        assertNear(Vector3.Z, element(line, "2").frame().normal());
        assertNear(Vector3.Y.times(-1), element(line, "4").frame().normal());
    }

    @Test
    void aHeadedColumnChangesNothingElse() {
        paste(2, ElementField.X, "weight\n0.25\n0.75\n");
        assertEquals(
                List.of(1.0, 1.0, 0.25, 0.75),
                line.placements().stream().map(Placement::weight).toList());
        assertNear(mm(0, 0, 30), element(line, "4").position());
        assertFalse(ListEdits.isList(line));
    }

    @Test
    void rowsPastTheEndBecomeElements() {
        paste(3, ElementField.Z, "35\n45\n55");
        assertEquals(6, line.placements().size());
        assertNear(mm(0, 0, 55), element(line, "6").position());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X      | 1~2~3/4~five~6  | row 2, for y (mm)
            X      | 1,250           | thousands
            DELAY  | 1/5 mm          | a length, but a time
            DELAY  | 1/2 s           | row 2
            NORMAL | 0~0~0           | no direction
            ROLL   | 1~1~1~1~1       | more cells
            X      | x~y~z/1~2~3     | no unit
            X      | a~b/1~2         | header
            X      | Dear all/Thanks | no rows of numbers
            """)
    void saysWhatIsWrongAndWhere(ElementField first, String cells, String expected) {
        String text = cells.replace('~', '\t').replace('/', '\n');
        String message =
                assertThrows(UnitException.class, () -> paste(0, first, text)).getMessage();
        assertTrue(message.contains(expected), message);
        assertFalse(line.stack().canUndo());
    }

    @Test
    void withNoColumnToGoByAHeaderIsNeeded() {
        assertThrows(UnitException.class, () -> ElementText.read("1\t2\t3\n4\t5\t6", Optional.empty()));
    }

    @ParameterizedTest
    @MethodSource("org.pulsearray.ui.tests.elements.SampleDesigns#everyKind")
    void whatIsCopiedPastesBackWithOrWithoutItsHeader(String parts) {
        List<Placement> copied = document(parts).placements();
        String text = ElementText.write(copied.stream().map(ElementState::of).toList());
        for (String cells : List.of(text, text.substring(text.indexOf('\n') + 1))) {
            Document target = document(parts);
            var rows = ElementText.read(cells, Optional.of(ElementField.X)).rows();
            ListEdits.put(target, "Paste", copied.size(), rows);
            for (int i = 0; i < copied.size(); i++) {
                Placement pasted = target.placements().get(copied.size() + i);
                assertNear(copied.get(i).position(), pasted.position());
                assertNear(
                        copied.get(i).outline().vertices().get(1),
                        pasted.outline().vertices().get(1));
                assertEquals(copied.get(i).own().weight(), pasted.own().weight());
                assertEquals(copied.get(i).own().delay(), pasted.own().delay(), 1e-24);
                assertEquals(copied.get(i).off(), pasted.off());
            }
        }
    }

    private void paste(int row, ElementField column, String text) {
        ListEdits.put(
                line, "Paste", row, ElementText.read(text, Optional.of(column)).rows());
    }
}
