package org.pulsearray.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.LiveWorkbench.call;
import static org.pulsearray.ui.tests.LiveWorkbench.execute;
import static org.pulsearray.ui.tests.LiveWorkbench.post;
import static org.pulsearray.ui.tests.LiveWorkbench.waitUntil;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.editor.parts.ProjectEditor;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.session.Document;
import org.pulsearray.session.files.Template;
import org.pulsearray.session.files.UserSettings;
import org.pulsearray.ui.tests.LiveWorkbench;

class DocumentsTest {
    @TempDir
    Path folder;

    private Path file;
    private Document document;
    private ProjectEditor editor;

    @BeforeEach
    void open() throws Exception {
        file = folder.resolve("a.parray");
        writeAsAnotherProgram("First");
        document = LiveWorkbench.open(file);
        editor = call(() -> Editors.active().orElseThrow());
    }

    @AfterEach
    void close() {
        LiveWorkbench.closeAll();
    }

    @Test
    void aFileHasOneTabAndTheViewsFollowTheTabOnTop() throws Exception {
        Document other = LiveWorkbench.open(Template.RING.create());
        assertEquals("Ring", call(() -> WorkbenchDriver.tree().getItem(0).getText()));
        assertSame(document, LiveWorkbench.open(Files.createSymbolicLink(folder.resolve("link.parray"), file)));
        assertEquals("First", call(() -> WorkbenchDriver.tree().getItem(0).getText()));
        assertEquals(file, UserSettings.ofUser().recentFiles().getFirst());
        execute("org.pulsearray.close");
        assertSame(other, call(() -> Editors.session().active().orElseThrow()));
        execute("org.pulsearray.close");
        assertTrue(call(() -> Editors.session().active().isEmpty()));
    }

    @Test
    void closingAsksAndCanBeCancelled() throws Exception {
        WorkbenchDriver.type("Name", "Mine");
        post(() -> execute("org.pulsearray.close"));
        answer("Close", "a.parray", "Cancel");
        assertTrue(call(() -> Editors.session().isOpen(document) && editor.isDirty()));
        post(() -> execute("org.pulsearray.close"));
        answer("Close", "a.parray", "Save");
        waitUntil("the editor closes", () -> !Editors.session().isOpen(document));
        assertEquals("Mine", nameOnDisk());
    }

    @Test
    void closingSeveralAsksOnceAndSavesThoseTicked() throws Exception {
        WorkbenchDriver.type("Name", "Mine");
        Document other = LiveWorkbench.open(Template.RING.create());
        WorkbenchDriver.type("Name", "Not wanted");
        post(() -> execute("org.pulsearray.closeAll"));
        answer("Close", "these projects", "Cancel");
        assertEquals(2, call(() -> Editors.all().size()));
        post(() -> execute("org.pulsearray.closeAll"));
        Table list = LiveWorkbench.find(LiveWorkbench.dialog("Close"), Table.class, _ -> true);
        LiveWorkbench.run(() -> {
            assertEquals(other.name(), list.getItem(1).getText());
            list.getItem(1).setChecked(false);
            list.notifyListeners(SWT.Selection, new Event());
        });
        answer("Close", "these projects", "Save Ticked");
        waitUntil("both close", () -> Editors.all().isEmpty());
        assertEquals("Mine", nameOnDisk());
    }

    @Test
    void theTitleNamesTheFileAndWhetherItIsSaved() {
        Callable<String> title = () -> LiveWorkbench.window().getText();
        assertEquals("a.parray – PulseArray", call(title));
        WorkbenchDriver.type("Name", "Mine");
        assertEquals("*a.parray – PulseArray", call(title));
        assertTrue(call(() -> editor.saveTo(folder.resolve("b.parray"))));
        assertEquals("b.parray – PulseArray", call(title));
        execute("org.pulsearray.close");
        assertEquals("PulseArray", call(title));
    }

    @Test
    void aFailedSaveLeavesTheEditorDirtyAndOnItsFile() throws Exception {
        WorkbenchDriver.type("Name", "Mine");
        post(() -> editor.saveTo(file.resolve("below-a-file.parray")));
        answer("Save", "cannot be written", "OK");
        assertEquals("a.parray true", call(() -> editor.getPartName() + " " + editor.isDirty()));
        assertEquals("First", nameOnDisk());
    }

    @Test
    void anotherProgramsChangeIsLoadedIfNothingWouldBeLost() throws Exception {
        Files.writeString(file, "<pulsearray");
        WorkbenchDriver.awaitWords("cannot be read now");
        assertTrue(call(editor::isDirty));
        writeAsAnotherProgram("Theirs");
        WorkbenchDriver.awaitWords("loaded again");
        assertEquals("Theirs false", call(() -> document.design().getName() + " " + editor.isDirty()));
        execute("org.pulsearray.undo");
        assertEquals("First true", call(() -> document.design().getName() + " " + editor.isDirty()));
    }

    @Test
    void changesOnBothSidesAreTheUsersToSettle() throws Exception {
        WorkbenchDriver.type("Name", "Mine");
        writeAsAnotherProgram("Theirs");
        WorkbenchDriver.awaitWords("you have unsaved changes too");
        post(editor::save);
        answer("Save", "Another program has changed", "Cancel");
        assertEquals("Theirs", nameOnDisk());
        LiveWorkbench.press(LiveWorkbench.window(), "Keep Mine");
        assertTrue(call(editor::save));
        assertEquals("Mine", nameOnDisk());

        Files.delete(file);
        WorkbenchDriver.awaitWords("is gone");
        assertTrue(call(editor::isDirty));
    }

    @Test
    void aFileThatIsNoProjectGetsAMessageAndNoTab() throws Exception {
        Path notes = Files.writeString(folder.resolve("notes.parray"), "x,y,z");
        post(() -> Editors.open(notes));
        answer("Open", "notes.parray, line 1", "OK");
        assertEquals(1, call(() -> Editors.all().size()));
    }

    private static void answer(String title, String words, String button) {
        Shell dialog = LiveWorkbench.dialog(title);
        assertTrue(WorkbenchDriver.shows(dialog, words));
        LiveWorkbench.press(dialog, button);
    }

    private void writeAsAnotherProgram(String name) throws Exception {
        Project project = Template.SINGLE.create();
        project.getDesigns().getFirst().setName(name);
        ProjectFile.save(project, file);
    }

    private String nameOnDisk() throws Exception {
        return ProjectFile.load(file).project().getDesigns().getFirst().getName();
    }
}
