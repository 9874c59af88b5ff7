package org.pulsearray.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.LiveWorkbench.call;
import static org.pulsearray.ui.tests.LiveWorkbench.execute;
import static org.pulsearray.ui.tests.LiveWorkbench.find;
import static org.pulsearray.ui.tests.LiveWorkbench.run;
import static org.pulsearray.ui.tests.LiveWorkbench.waitUntil;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.editor.parts.ProblemsView;
import org.pulsearray.model.Monocycle;
import org.pulsearray.model.Project;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.session.Document;
import org.pulsearray.ui.tests.LiveWorkbench;
import org.pulsearray.widgets.EditTarget;

class EditingTest {
    @AfterEach
    void close() {
        LiveWorkbench.closeAll();
    }

    @Test
    void theWizardMakesAProjectFromATemplate() {
        LiveWorkbench.post(() -> execute("org.pulsearray.new"));
        Shell wizard = LiveWorkbench.dialog("New Project");
        run(() -> find(wizard, Text.class, Text::getEditable).setText("Mine"));
        LiveWorkbench.press(wizard, "Finish");
        waitUntil("the project opens", () -> Editors.active().isPresent());
        Document document = call(() -> Editors.active().orElseThrow().document());
        assertEquals(List.of("Mine"), designs());
        assertEquals(8, call(() -> document.placements().size()));
    }

    @Test
    void badInputStaysInItsFieldWithTheReasonUntilEscape() {
        Document document = LiveWorkbench.open(Structure.newProject());
        WorkbenchDriver.pick("Steering");
        WorkbenchDriver.type("Polar angle θ", "200");
        assertTrue(WorkbenchDriver.shows(WorkbenchDriver.form(), "it is not the elevation"));
        assertFalse(call(() -> document.stack().canUndo()));
        Text theta = WorkbenchDriver.field(Text.class, "Polar angle θ");
        assertEquals("200", call(theta::getText));
        run(() -> theta.traverse(SWT.TRAVERSE_ESCAPE));
        assertEquals("90°", call(theta::getText));
        assertFalse(WorkbenchDriver.shows(WorkbenchDriver.form(), "it is not the elevation"));
    }

    @Test
    void theTreeAddsDuplicatesRenamesCopiesAndDeletes() {
        LiveWorkbench.open(Structure.newProject());
        execute("org.pulsearray.addDesign");
        execute("org.pulsearray.renamePart");
        WorkbenchDriver.type("Name", "R&D");
        execute("org.pulsearray.duplicatePart");
        assertEquals(List.of("Design", "R&D", "R&D (2)"), designs());
        WorkbenchDriver.pick("Layout");
        onTree(EditTarget.Action.DELETE);
        assertEquals(3, designs().size());
        WorkbenchDriver.pick("Design");
        onTree(EditTarget.Action.CUT);
        onTree(EditTarget.Action.PASTE);
        assertEquals(List.of("R&D", "R&D (2)", "Design"), designs());
        execute("org.pulsearray.deletePart");
        assertEquals(List.of("R&D", "R&D (2)"), designs());
    }

    @Test
    void aDoubleClickOnAProblemGoesToItsField() {
        Project project = Structure.newProject();
        project.getDesigns().add(Structure.newDesign());
        project.getDesigns().getLast().setName("Faulty");
        ((Monocycle) project.getDesigns().getLast().getExcitation().getPulse()).setPower(0.5);
        Document document = LiveWorkbench.open(project);
        var view = LiveWorkbench.showView(ProblemsView.ID);
        waitUntil("the problem is counted", () -> view.getTitle().equals("Problems (1)"));
        run(() -> {
            Table list = find(LiveWorkbench.window(), Table.class, table -> table.getItemCount() == 1);
            var click = new Event();
            click.item = list.getItem(0);
            list.notifyListeners(SWT.DefaultSelection, click);
        });
        assertEquals("Faulty", call(() -> document.design().getName()));
        assertEquals(
                "0.5",
                call(() -> WorkbenchDriver.field(Text.class, "Rising power ν").getSelectionText()));
        assertTrue(WorkbenchDriver.shows(WorkbenchDriver.form(), "The power is 0.5"));
        WorkbenchDriver.type("Rising power ν", "4");
        waitUntil("the problem has gone", () -> view.getTitle().equals("Problems"));
    }

    private static void onTree(EditTarget.Action action) {
        run(() -> EditTarget.of(WorkbenchDriver.tree()).orElseThrow().perform(action));
    }

    private static List<String> designs() {
        return call(() -> Stream.of(WorkbenchDriver.tree().getItems())
                .map(TreeItem::getText)
                .toList());
    }
}
