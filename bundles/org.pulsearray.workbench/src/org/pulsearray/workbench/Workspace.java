package org.pulsearray.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.eclipse.core.runtime.Platform;
import org.pulsearray.model.io.UserFolder;

/** Eclipse's instance area, which is private to one run. */
final class Workspace implements AutoCloseable {
    private final Path folder;

    private Workspace(Path folder) {
        this.folder = folder;
    }

    static Workspace open() throws IOException {
        Path folder = Files.createTempDirectory(
                Files.createDirectories(UserFolder.path().resolve("runs")), "run");
        if (!Platform.getInstanceLocation().isSet()) {
            Platform.getInstanceLocation().set(folder.toUri().toURL(), false);
        }
        return new Workspace(folder);
    }

    @Override
    public void close() throws IOException {
        try (var files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
