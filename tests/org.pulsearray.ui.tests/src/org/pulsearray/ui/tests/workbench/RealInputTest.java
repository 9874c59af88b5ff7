package org.pulsearray.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.session.files.Template;
import org.pulsearray.session.files.UserSettings;
import org.pulsearray.tests.Product;

/** Drives the built product as a user does. */
class RealInputTest {
    @TempDir
    Path temporary;

    private Path folder;

    @Test
    void workDoneByMouseAndKeysSurvivesAKillAndASecondInstance() throws Exception {
        folder = Files.createDirectory(temporary.resolve("with space"));
        Path file = project("grid.parray");
        String original = Files.readString(file);
        try (var desktop = new Desktop()) {
            Process first = open(desktop, file);
            // A rubber band over the upper left of the drawing, and the Delete key, switch some elements off.
            Desktop.await("elements are off in the autosave", () -> {
                desktop.act(desktop.moveTo(0.28, 0.19) + " mousedown 1 " + desktop.moveTo(0.375, 0.27) + " "
                        + desktop.moveTo(0.47, 0.335) + " mouseup 1 key Delete");
                return autosaved().contains("off=\"true\"");
            });
            desktop.act(desktop.moveTo(0.094, 0.513) + " click 1 key F2");
            desktop.act("type Rescued");
            desktop.act("key Return");
            Desktop.await("the new name is in the autosave", () -> autosaved().contains("name=\"Rescued\""));
            String unsaved = autosaved();

            // It would stop at the offer to recover, if it took the first one's work for abandoned.
            try (var other = new Desktop()) {
                quit(other, open(other, project("other.parray")));
            }
            first.destroyForcibly().waitFor();
            assertEquals(original, Files.readString(file));

            Process again = start(desktop, file);
            desktop.awaitFocus("Recover Unsaved Work");
            desktop.act("key Return");
            awaitOpen(desktop, file);
            desktop.act("key ctrl+s");
            Desktop.await("the work is saved", () -> Files.readString(file).equals(unsaved));
            Desktop.await("the autosave has gone", () -> autosaved().isEmpty());
            quit(desktop, again);
        }
        assertEquals("", Files.readString(folder.resolve("output")), "a normal run prints nothing");
    }

    private Path project(String name) throws IOException {
        Project project = Template.GRID.create();
        project.getDesigns().getFirst().getObservation().setStep(Math.toRadians(10));
        ProjectFile.save(project, folder.resolve(name));
        return folder.resolve(name);
    }

    private Process start(Desktop desktop, Path file) throws IOException {
        return desktop.start(Product.command(folder, file.getFileName())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("output").toFile())));
    }

    private Process open(Desktop desktop, Path file) throws Exception {
        Process process = start(desktop, file);
        awaitOpen(desktop, file);
        return process;
    }

    private void awaitOpen(Desktop desktop, Path file) throws Exception {
        var settings = new UserSettings(folder.resolve("home/workbench.properties"));
        Path real = file.toRealPath();
        Desktop.await(file + " is open", () -> settings.recentFiles().indexOf(real) == 0);
        desktop.awaitFocus("PulseArray");
    }

    private static void quit(Desktop desktop, Process product) throws Exception {
        desktop.awaitFocus("PulseArray");
        desktop.act("key ctrl+q");
        assertTrue(product.waitFor(3, TimeUnit.MINUTES));
        assertEquals(0, product.exitValue());
    }

    /** The text of the one autosaved project; empty if there is none. */
    private String autosaved() {
        try (Stream<Path> runs = Files.list(folder.resolve("home/recovery"))) {
            Path run = runs.filter(Files::isDirectory).findFirst().orElse(folder);
            return Files.readString(run.resolve("unsaved.parray"));
        } catch (IOException none) {
            return "";
        }
    }
}
