package org.pulsearray.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.model.io.AtomicFile;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.parray"), "old");
        var failure = assertThrows(
                IOException.class,
                () -> AtomicFile.writeText(file, out -> {
                    out.write("new".repeat(100_000));
                    throw new IOException("No space left on device");
                }));
        assertTrue(failure.getMessage().contains("a.parray: cannot be written: No space left"), failure.getMessage());
        assertEquals("old", Files.readString(file));
        assertEquals(List.of("a.parray"), List.of(folder.toFile().list()));
    }

    @Test
    void keepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.parray"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.parray"), file);
        AtomicFile.writeText(link, out -> out.write("new"));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
