package org.pulsearray.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.design.ExpandedDesign;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.session.DesignDiagnostics;
import org.pulsearray.session.files.Autosave;
import org.pulsearray.session.files.DocumentStore;
import org.pulsearray.session.files.Recovery;
import org.pulsearray.session.files.Template;
import org.pulsearray.session.files.UserSettings;

class StoreTest {
    @TempDir
    Path folder;

    private Path file;
    private DocumentStore store;

    @BeforeEach
    void open() throws Exception {
        file = folder.resolve("a.parray");
        ProjectFile.save(Template.LINE.create(), file);
        store = DocumentStore.open(file);
    }

    @Test
    void isCleanExactlyAtTheSavePoint() throws Exception {
        rename("One");
        store.save(file);
        assertFalse(store.isDirty());
        store.document().undo();
        assertTrue(store.isDirty());
        store.document().redo();
        assertFalse(store.isDirty());
        store.document().undo();
        rename("Two");
        assertTrue(store.isDirty());
    }

    @Test
    void aFailedSaveChangesNothing() {
        rename("One");
        assertThrows(IOException.class, () -> store.save(file.resolve("below-a-file.parray")));
        assertTrue(store.isDirty());
        assertEquals(Optional.of(file), store.document().file());
    }

    @Test
    void tellsAnotherProgramsChangeFromATouch() throws Exception {
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertFalse(store.wouldOverwriteOthers(file));
        Files.writeString(file, Files.readString(file).replace("count=\"8\"", "count=\"9\""));
        assertTrue(store.wouldOverwriteOthers(file));
        store.see(store.seen().renewed(file));
        store.keepOwn();
        assertFalse(store.wouldOverwriteOthers(file));
        assertTrue(store.isDirty());
    }

    @Test
    void unsavedWorkIsOfferedOnceItsOwnerIsGone() throws Exception {
        rename("Unsaved");
        var autosave = new Autosave(store, folder.resolve("live"));
        autosave.write().join();
        assertEquals(List.of(), Recovery.find(folder.resolve("live")));

        // A copy of the folder, lock file and all, is what a killed process leaves.
        Path left = folder.resolve("left");
        try (var files = Files.walk(folder.resolve("live"))) {
            for (Path each : files.toList()) {
                Files.copy(each, left.resolve(folder.resolve("live").relativize(each)));
            }
        }
        autosave.discard().join();
        Recovery.find(left).getFirst().postpone();
        Recovery work = Recovery.find(left).getFirst();
        DocumentStore restored = work.restore(false);
        assertEquals("Unsaved", restored.document().design().getName());
        assertEquals(Optional.of(file), restored.document().file());
        assertTrue(restored.isDirty());
        assertFalse(restored.wouldOverwriteOthers(file));
        Files.writeString(file, "changed since the crash");
        assertTrue(restored.wouldOverwriteOthers(file));
        work.discard();
        assertEquals(
                0, left.toFile().list().length + folder.resolve("live").toFile().list().length);
    }

    @Test
    void recentFilesAreSharedAndSurviveADamagedFile() throws Exception {
        Path settings = Files.writeString(folder.resolve("settings"), "recent.0=\\u12");
        IntStream.of(1, 2, 3, 1).forEach(n -> new UserSettings(settings).addRecent(Path.of("/" + n + " = a.parray")));
        assertEquals(
                List.of(Path.of("/1 = a.parray"), Path.of("/3 = a.parray"), Path.of("/2 = a.parray")),
                new UserSettings(settings).recentFiles());
    }

    @Test
    void everyTemplateIsFreeOfProblems() {
        for (Template template : Template.values()) {
            assertEquals(
                    List.of(),
                    DesignDiagnostics.of(ExpandedDesign.of(
                                    template.create().getDesigns().getFirst()))
                            .findings(),
                    template.title());
        }
    }

    private void rename(String name) {
        store.document().edit("Rename", () -> store.document().design().setName(name));
    }
}
