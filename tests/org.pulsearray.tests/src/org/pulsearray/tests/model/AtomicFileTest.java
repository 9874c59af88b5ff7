package org.pulsearray.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.model.io.AtomicFile;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Product;

class AtomicFileTest {
    private static final Map<String, Integer> COLLEAGUE = Map.of("uid", 4321, "gid", 8765);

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

    @Test
    void writesWhereADanglingLinkPoints() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("second"));
        Files.createSymbolicLink(folder.resolve("second"), Path.of("a.parray"));
        AtomicFile.writeText(link, out -> out.write("new"));
        assertEquals("new", Files.readString(folder.resolve("a.parray")));
        assertTrue(Files.isSymbolicLink(link));
    }

    @ParameterizedTest
    @ValueSource(strings = {"link", "unmounted/a.parray"})
    void leavesALinkThatLeadsNowhere(String target) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of(target));
        assertThrows(IOException.class, () -> AtomicFile.writeText(link, out -> out.write("new")));
        assertEquals(Path.of(target), Files.readSymbolicLink(link));
        assertEquals(List.of("link"), List.of(folder.toFile().list()));
    }

    @Test
    void keepsTheOwnerAndTheGroup() throws IOException {
        Path file = colleaguesFile("old");
        AtomicFile.writeText(file, out -> out.write("new"));
        assertEquals("new", Files.readString(file));
        assertEquals(COLLEAGUE, Files.readAttributes(file, "unix:uid,gid"));
    }

    /** The product runs without root's right to give files away, over a shorter file and over a longer one. */
    @ParameterizedTest
    @ValueSource(ints = {1, 10_000})
    void keepsThemForAUserWhoCannotGiveFilesAway(int repeats) throws Exception {
        Path file = colleaguesFile("old".repeat(repeats));
        ProcessBuilder command = Product.command(folder, "new", file, "--force");
        command.command().addAll(0, List.of("setpriv", "--bounding-set=-chown"));
        Product.finish(command).assertSuccess();
        assertEquals(COLLEAGUE, Files.readAttributes(file, "unix:uid,gid"));
        assertEquals(List.of("a.parray"), List.of(folder.toFile().list()));

        Cli.run("new", folder.resolve("fresh.parray")).assertSuccess();
        assertEquals(Files.readString(folder.resolve("fresh.parray")), Files.readString(file));
    }

    private Path colleaguesFile(String text) throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"), "Only root can make another's file");
        Path file = Files.writeString(folder.resolve("a.parray"), text);
        for (var id : COLLEAGUE.entrySet()) {
            Files.setAttribute(file, "unix:" + id.getKey(), id.getValue());
        }
        return file;
    }
}
