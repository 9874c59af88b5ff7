package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.exchange.table.InputFile;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Triple;

class InputFileTest {
    @TempDir
    Path folder;

    @Test
    void readsAGzippedTableWhateverItsName() throws Exception {
        Path file = gzip("x_m,y_m,z_m\n1,2,3\n".getBytes(StandardCharsets.UTF_16));
        assertEquals(
                new Triple(1, 2, 3),
                new Tables(folder).elements(file).getFirst().getPosition());
    }

    @Test
    void countsEveryMemberAgainstTheLimit() throws Exception {
        gzip(new byte[600]);
        Path file = gzip(new byte[400]);
        assertArrayEquals(new byte[1000], InputFile.of(file, 1000).head(2000));
        var refusal = assertThrows(InputException.class, () -> InputFile.of(file, 999));
        assertTrue(refusal.getMessage().contains("more than 999 bytes"), refusal.getMessage());
    }

    @Test
    void refusesAFileThatIsCutShort() throws Exception {
        Path file = gzip("x_m,y_m,z_m\n1,2,3\n".getBytes(StandardCharsets.UTF_8));
        byte[] whole = Files.readAllBytes(file);
        for (int kept : new int[] {3, whole.length / 2, whole.length - 1}) {
            new Tables(folder)
                    .create("--positions", Files.write(file, Arrays.copyOf(whole, kept)))
                    .assertRefused("cut short");
        }
    }

    /** Adds a member to the file. */
    private Path gzip(byte[] content) throws Exception {
        Path file = folder.resolve("packed.csv");
        try (var out = new GZIPOutputStream(
                Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND))) {
            out.write(content);
        }
        return file;
    }
}
