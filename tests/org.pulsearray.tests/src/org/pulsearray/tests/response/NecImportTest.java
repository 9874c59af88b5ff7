package org.pulsearray.tests.response;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;

/** Runs nec2c itself, and imports what it prints. */
class NecImportTest {
    private static final String DECK = """
            CM A slanted dipole
            CE
            GW 1 11 -0.004 -0.008 -0.008 0.004 0.008 0.008 0.00012
            GE 0
            EX 0 1 6 0 0 2
            FR 0 71 0 0 3000 100
            RP 0 13 24 1000 0 0 15 15
            EN
            """;
    private static final List<Object> PULSE = List.of(
            "--pulse",
            "modulated",
            "--rise",
            "700ps",
            "--power",
            12,
            "--frequency",
            "6.5GHz",
            "--pulses",
            1,
            "--layout",
            "single");

    @TempDir
    Path path;

    @Test
    void theWaveformIsThatOfTheSolverNecWithItsSign() throws Exception {
        Path listing = nec2c(new ImportFolder(path).write("dipole.nec", DECK));
        List<double[]> imported = waveform("--response", listing, "--port-impedance", "75ohm");
        List<double[]> direct = waveform(
                "--element",
                "dipole",
                "--length",
                "24mm",
                "--axis",
                "1,2,2",
                "--solver",
                "nec",
                "--set",
                "segments=11",
                "--set",
                "radius=0.12mm",
                "--set",
                "resistance=75");
        for (int column = 1; column <= 2; column++) {
            double[] times = imported.stream().mapToDouble(row -> row[0]).toArray();
            int own = column;
            double peak =
                    direct.stream().mapToDouble(row -> Math.abs(row[own])).max().orElseThrow();
            assertTrue(peak > 1);
            int compared = 0;
            for (double[] row : direct) {
                int after = -Arrays.binarySearch(times, Math.nextUp(row[0])) - 1;
                if (after > 1 && after < times.length - 1) {
                    assertEquals(
                            row[column],
                            cubic(imported.subList(after - 2, after + 2), column, row[0]),
                            0.005 * peak,
                            "at " + row[0]);
                    compared += Math.abs(row[column]) > peak / 2 ? 1 : 0;
                }
            }
            assertTrue(compared > 3, "The waveforms must overlap where they are strong");
        }
    }

    @Test
    void theExamplesPatternIsThatOfItsDeck() throws Exception {
        Path listing =
                nec2c(Files.copy(Checkout.root().resolve("examples/imports/bowtie.nec"), path.resolve("bowtie.nec")));
        PatternTable fresh = new ImportFolder(path).pattern(listing, "--port-impedance", "300ohm");
        var element = (ImportedElement) ProjectFile.load(Checkout.example("bowtie-line"))
                .project()
                .getDesigns()
                .getFirst()
                .getElement();
        assertArrayEquals(
                FarFieldSamples.unpack(fresh.getData()).field(),
                FarFieldSamples.unpack(element.getTable().getData()).field(),
                0.005f);
    }

    private Path nec2c(Path deck) throws Exception {
        Process process = new ProcessBuilder("nec2c", "-i", deck.getFileName().toString(), "-o", "listing")
                .directory(path.toFile())
                .start();
        assertEquals(0, process.waitFor());
        return path.resolve("listing");
    }

    /** Rows of the time, Eθ and Eφ. */
    private List<double[]> waveform(Object... flags) throws IOException {
        var folder = new ImportFolder(path);
        folder.run(Stream.concat(PULSE.stream(), Stream.of(flags)).toArray()).assertSuccess();
        Path table = path.resolve(flags[0] + ".csv");
        Cli.run("export", folder.project(), "--waveform", table, "--at", "112,-23")
                .assertSuccess();
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** Lagrange's polynomial through four rows. */
    private static double cubic(List<double[]> rows, int column, double time) {
        double sum = 0;
        for (double[] row : rows) {
            double term = row[column];
            for (double[] other : rows) {
                term *= other == row ? 1 : (time - other[0]) / (row[0] - other[0]);
            }
            sum += term;
        }
        return sum;
    }
}
