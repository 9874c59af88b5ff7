package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pulsearray.model.Design;
import org.pulsearray.model.Entry;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;

/** Imports tables as a user does, through {@code new}, in a folder of a test's own. */
record Tables(Path folder) {
    Path project() {
        return folder.resolve("imported.parray");
    }

    /** A table with these lines. */
    Path file(String... lines) throws IOException {
        return Files.write(folder.resolve("table.csv"), List.of(lines));
    }

    Outcome create(String flag, Path table, Object... options) throws IOException {
        Files.deleteIfExists(project());
        var arguments = new ArrayList<Object>(List.of("new", project(), flag, table));
        arguments.addAll(List.of(options));
        return Cli.run(arguments.toArray());
    }

    List<Entry> elements(Path table, Object... options) throws IOException, InputException {
        create("--positions", table, options).assertSuccess();
        return ((ListLayout) design().getLayout()).getEntries();
    }

    SampledPulse pulse(Path table, Object... options) throws IOException, InputException {
        create("--waveform", table, options).assertSuccess();
        return (SampledPulse) design().getExcitation().getPulse();
    }

    Design design() throws InputException {
        return ProjectFile.load(project()).project().getDesigns().getFirst();
    }

    /** The numbers of a plain CSV file, without its header. */
    static List<double[]> numbers(Path csv) throws IOException {
        return Files.readAllLines(csv).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** How near a pattern must be, in dB of directivity, in fidelity, and in dB of energy. */
    record Tolerance(double directivity, double fidelity, double energy) {}

    /**
     * Solves the project in the directions of a pattern file, and compares the two.
     *
     * @param everywhere down to how many dB below the peak every direction is compared
     * @param lobes down to how many dB the tops of the lobes are
     */
    void assertPattern(Path expected, double everywhere, double lobes, Tolerance tolerance) throws IOException {
        Cli.run("solve", project(), "--directions", expected, "--out", folder.resolve("out"))
                .assertSuccess();
        List<double[]> wanted = numbers(expected);
        List<double[]> found = numbers(folder.resolve("out/pattern.csv"));
        assertEquals(wanted.size(), found.size());
        double peak = wanted.stream().mapToDouble(row -> row[3]).max().orElseThrow();
        for (int i = 0; i < wanted.size(); i++) {
            String where = " at " + wanted.get(i)[0] + ", " + wanted.get(i)[1];
            if (wanted.get(i)[3] > peak - (isTopOfLobe(wanted, i) ? lobes : everywhere)) {
                assertEquals(
                        0, 10 * Math.log10(found.get(i)[2] / wanted.get(i)[2]), tolerance.energy(), "energy" + where);
                assertEquals(wanted.get(i)[3], found.get(i)[3], tolerance.directivity(), "directivity" + where);
                assertEquals(wanted.get(i)[4], found.get(i)[4], tolerance.fidelity(), "fidelity" + where);
            }
        }
    }

    /** Whether a direction is the strongest of its neighbours in a cut at one φ. */
    private static boolean isTopOfLobe(List<double[]> rows, int index) {
        double[] row = rows.get(index);
        List<double[]> near = rows.subList(Math.max(0, index - 1), Math.min(rows.size(), index + 2)).stream()
                .filter(other -> other[1] == row[1])
                .toList();
        return near.size() > 1 && near.stream().allMatch(other -> other[3] <= row[3]);
    }
}
