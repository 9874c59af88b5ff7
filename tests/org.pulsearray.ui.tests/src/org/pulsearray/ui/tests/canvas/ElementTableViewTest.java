package org.pulsearray.ui.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.LiveWorkbench.call;
import static org.pulsearray.ui.tests.LiveWorkbench.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.editor.elements.ElementField;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.session.Document;
import org.pulsearray.ui.tests.LiveWorkbench;

class ElementTableViewTest {
    private final PageDriver user = new PageDriver(Structure.newProject());
    private Table table;

    @BeforeEach
    void showTable() {
        user.tool("Show the elements as a table");
        table = LiveWorkbench.find(user.page, Table.class, _ -> true);
    }

    @AfterEach
    void close() {
        LiveWorkbench.closeAll();
    }

    @Test
    void sharesItsSelectionWithTheCanvas() {
        selectRows(1, 4);
        assertEquals(Set.of("2", "5"), user.selected());
        user.drag(1, 0, user.at(7));
        assertArrayEquals(new int[] {6}, call(table::getSelectionIndices));
        assertEquals(List.of("7", "0", "0", "449.689", "1", "0", "1 0 0", "0", "0", "", "1", "0", "0"), row(6));
    }

    @Test
    void showsTheDriveFirstAndLeavesTheDrawingHalfThePage() {
        run(() -> {
            assertEquals(
                    List.of("On", "Weight", "Delay (ps)", "x (mm)"),
                    IntStream.of(table.getColumnOrder())
                            .limit(4)
                            .mapToObj(i -> table.getColumn(i).getText())
                            .toList());
            assertTrue(table.getSize().x <= user.page.getSize().x / 2);
            ElementEdits.change(user.document, "Phase", user.document.placements(), ElementField.PHASE.parse("30"));
            assertEquals("Phase (°)", table.getColumn(table.getColumnOrder()[3]).getText());
        });
    }

    @Test
    void takesUnitsAndMovesDownAfterEnter() {
        selectRows(1);
        type("7,5 cm");
        assertEquals(0.075, user.elements().get(1).position().x());
        assertEquals("75", row(1).get(1));
        assertEquals(Set.of("3"), user.selected());
    }

    @Test
    void aBadValueStaysInItsCellAndLeavesTheModel() {
        selectRows(1);
        run(() -> {
            type("3 ns");
            assertEquals(
                    "3 ns", LiveWorkbench.findAll(table, Text.class).getFirst().getText());
            assertTrue(user.status().contains("is a time, but a length is needed"), user.status());
        });
        assertFalse(call(() -> user.document.stack().canUndo()));
    }

    @Test
    void oneValueFillsAllSelectedRowsWhetherTypedOrPasted() {
        selectRows(0, 2);
        moveRight(3);
        type("-0.5");
        selectRows(6, 7);
        user.setClipboard("25 %\r\n");
        run(user.page::paste);
        assertEquals(
                List.of(-0.5, 1.0, -0.5, 1.0, 1.0, 1.0, 0.25, 0.25),
                user.elements().stream().map(Placement::weight).toList());
    }

    @Test
    void theCheckBoxSwitchesOff() {
        run(() -> {
            var event = new Event();
            event.item = table.getItem(3);
            event.detail = SWT.CHECK;
            assertTrue(table.getItem(3).getChecked());
            table.getItem(3).setChecked(false);
            table.notifyListeners(SWT.Selection, event);
        });
        assertTrue(user.elements().get(3).off());
        assertEquals("off", row(3).getLast());
    }

    @Test
    void fillsOnlyTheRowsInSight() {
        var filled = new AtomicInteger();
        run(() -> {
            table.addListener(SWT.SetData, _ -> filled.incrementAndGet());
            user.document.edit(
                    "Grow", () -> ((LinearLayout) user.document.design().getLayout()).setCount(10_000));
            table.update();
            assertEquals(10_000, table.getItemCount());
            assertEquals("10000", row(9_999).getFirst());
            assertTrue(filled.get() < 200, filled + " rows were filled");
            user.document.undo();
        });
    }

    @Test
    void aLongPasteIsAllOrNothing() {
        run(user.page::convertToList);
        user.setClipboard("1\t2\t3\n".repeat(2500) + "1\tnone\t3");
        assertTrue(user.statusAfter(user.page::paste).contains("row 2501, for y (mm)"));
        assertEquals(8, user.elements().size());
        user.setClipboard("1\t2\t3\n".repeat(2500));
        run(user.page::paste);
        assertEquals(2500, call(table::getItemCount));
    }

    @Test
    void emptiesWhileTheArrayHasAnErrorAndFillsAgain() {
        selectRows(3);
        run(() -> user.document.edit(
                "Break", () -> ((LinearLayout) user.document.design().getLayout()).setCount(0)));
        assertEquals(0, call(table::getItemCount));
        assertTrue(user.statusAfter(user.page::paste).contains("has an error"));
        run(user.document::undo);
        assertEquals("4", row(3).getFirst());
    }

    @Test
    void editsByCanvasAndTableUndoRedoSaveAndReopen(@TempDir Path folder) throws Exception {
        String start = user.text();
        selectRows(6);
        moveRight(2);
        user.setClipboard("450\t0,5\r\n525\t0,25\r\n600\t0,125\r\n");
        LiveWorkbench.post(user.page::paste);
        LiveWorkbench.press(LiveWorkbench.dialog("Convert to List"), "Convert");
        LiveWorkbench.waitUntil("the rows are pasted", () -> table.getItemCount() == 9);
        assertEquals(List.of("9", "0", "0", "600", "0.125"), row(8).subList(0, 5));
        user.drag(1, 0, user.at(1));
        user.key(SWT.DEL, 0);
        String end = user.text();

        run(() -> List.<Runnable>of(user.document::undo, user.document::undo).forEach(Runnable::run));
        assertEquals(start, user.text());
        run(() -> List.<Runnable>of(user.document::redo, user.document::redo).forEach(Runnable::run));
        Path file = folder.resolve("edited.parray");
        run(() -> ProjectFile.save(user.document.project(), file));
        Document reopened = LiveWorkbench.open(file);
        assertEquals(end, call(() -> ProjectFile.toText(reopened.project())));
        assertEquals(0.6, call(reopened::placements).get(7).position().z());
    }

    private List<String> row(int index) {
        return call(() -> IntStream.range(0, table.getColumnCount())
                .mapToObj(table.getItem(index)::getText)
                .toList());
    }

    private void selectRows(int... rows) {
        run(() -> {
            table.setSelection(rows);
            var event = new Event();
            event.item = table.getItem(rows[0]);
            table.notifyListeners(SWT.Selection, event);
        });
    }

    private void moveRight(int columns) {
        for (int i = 0; i < columns; i++) {
            PageDriver.key(table, SWT.KeyDown, SWT.ARROW_RIGHT, 0);
        }
    }

    private void type(String value) {
        run(() -> {
            PageDriver.key(table, SWT.KeyDown, value.charAt(0), 0);
            Text box = LiveWorkbench.findAll(table, Text.class).getFirst();
            box.insert(value.substring(1));
            PageDriver.key(box, SWT.Traverse, SWT.CR, 0);
        });
    }
}
