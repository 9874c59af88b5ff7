package org.pulsearray.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Product;

class KilledWhileSavingTest {
    private static final int ELEMENTS = 100_000;

    @Test
    void theOldFileOrTheNewOneIsLeftWhole(@TempDir Path folder) throws Exception {
        var table = new StringBuilder("x_m,y_m,z_m\n");
        for (int i = 0; i < ELEMENTS; i++) {
            table.append(i % 317).append(',').append(i / 317).append(",0\n");
        }
        Files.writeString(folder.resolve("positions.csv"), table);
        Path project = folder.resolve("saved/a.parray");
        Cli.run("new", project).assertSuccess();
        String old = Files.readString(project);

        Process saving = Product.command(folder, "new", project, "--force", "--positions", "positions.csv")
                .start();
        // However the product saves, the bytes in the folder change as soon as it has begun to write.
        long before = bytesIn(project.getParent());
        while (saving.isAlive() && bytesIn(project.getParent()) == before) {
            Thread.sleep(1);
        }
        saving.destroyForcibly().waitFor();

        assertTrue(bytesIn(project.getParent()) != before, "It never began to write");
        if (!Files.readString(project).equals(old)) {
            var layout = (ListLayout)
                    ProjectFile.load(project).project().getDesigns().getFirst().getLayout();
            assertEquals(ELEMENTS, layout.getEntries().size());
        }
    }

    private static long bytesIn(Path folder) {
        return Stream.of(folder.toFile().listFiles()).mapToLong(File::length).sum();
    }
}
