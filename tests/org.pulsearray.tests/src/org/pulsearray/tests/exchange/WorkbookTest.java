package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.model.Entry;
import org.pulsearray.model.units.Triple;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Product;

/** The workbooks are written by openpyxl, or part by part as other programs write them. */
class WorkbookTest {
    @TempDir
    static Path folder;

    private final Tables tables = new Tables(folder);

    @BeforeAll
    static void writeWorkbooks() throws Exception {
        Product.finish(new ProcessBuilder(
                                "/usr/bin/python3",
                                Checkout.data("exchange/workbooks.py").toString())
                        .directory(folder.toFile()))
                .assertSuccess();
    }

    @Test
    void readsTheOnlySheetThatHasNumbers() throws Exception {
        List<Entry> entries = tables.elements(folder.resolve("report.xlsx"));
        assertEquals(
                List.of(new Triple(0.001125, 0, 0.074948), new Triple(0.002, 0, 0.149896)),
                entries.stream().map(Entry::getPosition).toList());
        assertEquals(0.1, entries.getLast().getWeight(), 1e-15);
        assertTrue(entries.getLast().isOff() && !entries.getFirst().isOff());
    }

    @Test
    void asksWhichOfSeveralSheets() throws Exception {
        Path file = folder.resolve("two.xlsx");
        tables.create("--positions", file).assertRefused("\"Left\", \"Right\"", "--positions-sheet");
        tables.create("--positions", file, "--positions-sheet", "3").assertRefused("no sheet \"3\"");
        for (String sheet : List.of("right", "2")) {
            assertEquals(
                    0.004,
                    tables.elements(file, "--positions-sheet", sheet)
                            .getFirst()
                            .getPosition()
                            .x());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bare.xlsx", "bare.xlsx.gz", "runs.xlsx", "percent.xlsx", "percent-sign.xlsx"})
    void readsWhatOtherWritersSave(String name) throws Exception {
        Entry entry = tables.elements(folder.resolve(name)).getFirst();
        assertEquals(new Triple(1, 2, 3), entry.getPosition());
        assertEquals(0.07, entry.getWeight());
    }

    /** Each mended workbook holds what a spreadsheet saves once the advice has been followed. */
    @ParameterizedTest
    @CsvSource({"date, type the number again, 1.5, 3", "formula, save it, 1, 6"})
    void followingTheAdviceGivesTheNumber(String name, String advice, double x, double z) throws Exception {
        tables.create("--positions", folder.resolve(name + ".xlsx")).assertRefused(advice);
        assertEquals(
                new Triple(x / 1000, 0.002, z / 1000),
                tables.elements(folder.resolve(name + "-mended.xlsx")).getLast().getPosition());
    }

    @Test
    void readsAWaveform() throws Exception {
        assertEquals(125e-12, tables.pulse(folder.resolve("pulse.xlsx")).getStep());
    }

    @Test
    void refusesDatesFormulasWithoutValuesAndDamage() throws Exception {
        tables.create("--positions", folder.resolve("date.xlsx")).assertRefused("row 3", "2024-05-01");
        tables.create("--positions", folder.resolve("iso-date.xlsx")).assertRefused("row 3", "2024-05-01", "type the");
        tables.create("--positions", folder.resolve("formula.xlsx")).assertRefused("row 3", "=C2*2", "save it");
        byte[] whole = Files.readAllBytes(folder.resolve("two.xlsx"));
        Path cut = Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2));
        tables.create("--positions", cut).assertRefused("damaged");
    }
}
