package org.pulsearray.ui.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.LiveWorkbench.call;
import static org.pulsearray.ui.tests.LiveWorkbench.execute;
import static org.pulsearray.ui.tests.LiveWorkbench.run;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.editor.parts.ProjectEditor;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.session.Document;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.ui.tests.LiveWorkbench;
import org.pulsearray.ui.tests.workbench.WorkbenchDriver;

/** The canvas and the table together with the tree, the forms and the file. */
class RoundTripTest {
    @AfterEach
    void close() {
        LiveWorkbench.closeAll();
    }

    @Test
    void createsEditsUndoesRedoesSavesAndReopens(@TempDir Path folder) throws Exception {
        var page = new PageDriver(Structure.newProject());
        ProjectEditor editor = call(() -> Editors.active().orElseThrow());
        String start = page.text();

        execute("org.pulsearray.addDesign");
        WorkbenchDriver.type("Name", "Mine");
        WorkbenchDriver.pick("Layout");
        WorkbenchDriver.type("Spacing", "7,5 cm");
        page.drag(1, 0, page.at(2), page.at(new Vector3(0, 0.1, 0.075)), page.at(new Vector3(0, 0.2, 0.075)));
        assertEquals(
                "75 mm",
                call(() -> WorkbenchDriver.field(Text.class, "Position z").getText()));
        page.tool("Show the elements as a table");
        page.setClipboard("12 mm");
        run(page.page::paste);
        String edited = page.text();
        assertTrue(call(editor::isDirty));

        for (int step = 0; step < 5; step++) {
            execute("org.pulsearray.undo");
        }
        assertEquals(start, page.text());
        assertFalse(call(() -> editor.isDirty() || editor.document().stack().canUndo()));
        for (int step = 0; step < 5; step++) {
            execute("org.pulsearray.redo");
        }
        Path file = folder.resolve("mine.parray");
        assertTrue(call(() -> editor.saveTo(file)));
        assertEquals(edited, Files.readString(file));
        assertEquals("mine.parray false", call(() -> editor.getPartName() + " " + editor.isDirty()));
        execute("org.pulsearray.close");

        Document reopened = LiveWorkbench.open(file);
        WorkbenchDriver.pick("Mine");
        Placement moved = call(() -> reopened.placements().get(1));
        assertEquals("Mine", reopened.design().getName());
        assertEquals(0.012, moved.position().x(), 1e-12);
        assertEquals(0.2, moved.position().y(), 0.02);
        assertEquals(0.075, moved.position().z(), 1e-12);
    }

    @Test
    void typingMeantForOneElementNeverReachesAnother() {
        var page = new PageDriver(Structure.newProject());
        page.drag(1, 0, page.at(1));
        Text weight = WorkbenchDriver.field(Text.class, "Weight");
        run(() -> weight.setText("0.5"));
        page.drag(1, 0, page.at(2));
        run(() -> weight.notifyListeners(SWT.FocusOut, new Event()));
        assertEquals(1, page.elements().get(1).weight());
    }
}
