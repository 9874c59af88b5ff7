package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.exchange.imports.ElementImport;
import org.pulsearray.exchange.imports.Hints;
import org.pulsearray.exchange.table.TableFormat;
import org.pulsearray.exchange.table.UserTable;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Outcome;
import org.pulsearray.tests.Product;

/** The product runs with a heap that could not hold these tables, so it must refuse them unread. */
class TableLimitsTest {
    @TempDir
    Path folder;

    @Test
    void refusesOneSampleTooMany() throws Exception {
        table("dt = 1 ps\n", "1\n", Limits.SAMPLES + 1);
        capped("new", "out.parray", "--waveform", "table.csv").assertRefused("20,000,000 samples");
        assertFalse(Files.exists(folder.resolve("out.parray")));
    }

    @Test
    void refusesOneDirectionTooMany() throws Exception {
        table("theta_deg,phi_deg\n", "1,2\n", Limits.DIRECTIONS + 1);
        capped("solve", Checkout.example("single-rhombus"), "--directions", "table.csv")
                .assertRefused("10,000,000 directions");
    }

    @Test
    void refusesALineThatNeverEnds() throws Exception {
        table("x_m,y_m,z_m\n1,2,3\n", "1,", 40_000_000);
        capped("new", "out.parray", "--positions", "table.csv").assertRefused("line 3", "does not end");
    }

    @Test
    void readsTheMostElementsAndNoMore() throws Exception {
        UserTable most = UserTable.open(table("x_m,y_m,z_m\n", "1,2,3\n# 1\n", Limits.ELEMENTS), TableFormat.DETECTED);
        assertEquals(
                Limits.ELEMENTS,
                ElementImport.read(most, Hints.NONE).content().getEntries().size());
        new Tables(folder)
                .create("--positions", table("x_m,y_m,z_m\n", "1,2,3\n", Limits.ELEMENTS + 1))
                .assertRefused("200,000 elements");
    }

    private Path table(String header, String row, int count) throws Exception {
        return Files.writeString(folder.resolve("table.csv"), header + row.repeat(count));
    }

    private Outcome capped(Object... arguments) throws Exception {
        ProcessBuilder command = Product.command(folder, arguments);
        command.environment().put("PULSEARRAY_JAVA_OPTIONS", "-Xms16m -Xmx64m");
        return Product.finish(command);
    }
}
