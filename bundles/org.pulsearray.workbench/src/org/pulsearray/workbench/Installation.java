package org.pulsearray.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files that come with the product. */
public final class Installation {
    private Installation() {}

    public static Path folder() {
        return Path.of(System.getProperty("pulsearray.installation", ""))
                .toAbsolutePath()
                .normalize();
    }

    /** The files with an extension in one of its folders, by name; none if the folder is missing. */
    public static List<Path> files(String folder, String extension) {
        try (var files = Files.list(folder().resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        } catch (IOException missing) {
            return List.of();
        }
    }
}
