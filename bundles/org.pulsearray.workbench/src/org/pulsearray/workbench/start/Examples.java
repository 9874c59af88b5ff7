package org.pulsearray.workbench.start;

import java.nio.file.Path;
import java.util.List;
import org.pulsearray.editor.parts.Dialogs;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.workbench.Installation;

/** The example projects. */
public final class Examples {
    private Examples() {}

    public static List<Path> files() {
        return Installation.files("examples", ProjectFile.EXTENSION);
    }

    public static String title(Path file) {
        return file.getFileName().toString().replace(ProjectFile.EXTENSION, "");
    }

    /** Opens a copy that has no file, so that a save never changes the installation. */
    public static void open(Path file) {
        Dialogs.busy("Open", "Reading " + file.getFileName(), () -> ProjectFile.load(file))
                .ifPresent(loaded -> Editors.open(loaded.project(), title(file)));
    }
}
