package org.pulsearray.tests.response;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.pulsearray.model.Design;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;

/** A folder in which files are written and imported with {@code new}. */
record ImportFolder(Path path) {
    Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Packs the bytes if the name ends in .gz. */
    Path write(String name, byte[] bytes) throws IOException {
        Path file = path.resolve(name);
        Files.createDirectories(file.getParent());
        try (OutputStream out = name.endsWith(".gz")
                ? new GZIPOutputStream(Files.newOutputStream(file))
                : Files.newOutputStream(file)) {
            out.write(bytes);
        }
        return file;
    }

    Path project() {
        return path.resolve("imported.parray");
    }

    Outcome run(Object... flags) {
        return Cli.run(Stream.concat(Stream.of("new", project(), "--force"), Stream.of(flags))
                .toArray());
    }

    Design design(Object... flags) throws InputException {
        run(flags).assertSuccess();
        return ProjectFile.load(project()).project().getDesigns().getFirst();
    }

    PatternTable pattern(Path file, Object... flags) throws InputException {
        return ((ImportedElement) design(Stream.concat(Stream.of("--response", file), Stream.of(flags))
                                .toArray())
                        .getElement())
                .getTable();
    }
}
