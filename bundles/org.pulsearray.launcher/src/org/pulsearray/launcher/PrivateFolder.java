package org.pulsearray.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The folder that one run of Equinox keeps its configuration in. It is deleted at exit. */
final class PrivateFolder {
    /** With a space in it, the path is no valid URI, so Equinox does not decode a %20 in it. */
    private static final String PREFIX = "pulsearray run-";

    /** Equinox cuts a path at # and ?, and fails on a % that starts no escape. */
    private static final Pattern MISREAD = Pattern.compile("[#?]|%(?![0-7]\\p{XDigit})");

    private PrivateFolder() {}

    /** In the temporary folder, or in the system's own if Equinox would misread that path. */
    static Path create() throws IOException {
        Path parent = Path.of(System.getProperty("java.io.tmpdir")).toRealPath();
        if (isMisread(parent)) {
            parent = File.separatorChar == '/' ? Path.of("/tmp") : Path.of(System.getenv("SystemRoot"), "Temp");
        }
        Path folder = Files.createTempDirectory(parent, PREFIX);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
        return folder;
    }

    /** Whether Equinox, which keeps paths as URLs with no escapes, would take this one for another. */
    static boolean isMisread(Path path) {
        return MISREAD.matcher(path.toString()).find();
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
