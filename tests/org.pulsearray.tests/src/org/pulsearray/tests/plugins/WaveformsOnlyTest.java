package org.pulsearray.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.solving.plugins.InstalledSolver;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.WithoutPatterns;

/** What the product derives from waveforms alone meets the tolerances of the reference cases. */
class WaveformsOnlyTest {

    @ParameterizedTest
    @ValueSource(strings = {"single-rhombus", "line8-steered30-flat", "grid16-dipoles", "cloud12-large-rhombus"})
    void energyDirectivityAndFidelityAreDerived(String name, @TempDir Path folder) throws Exception {
        Path data = Checkout.data("reference/" + name);
        JsonObject given = JsonParser.parseString(Files.readString(data.resolve("case.json")))
                .getAsJsonObject();
        var words = new ArrayList<Object>(List.of("new", folder.resolve("case.parray")));
        given.getAsJsonArray("new").forEach(word -> words.add(word.getAsString()));
        words.replaceAll(word -> word.equals("positions.csv") ? data.resolve("positions.csv") : word);
        Cli.run(words.toArray()).assertSuccess();
        SolveRequest whole = SolveRequest.of(ProjectFile.load(folder.resolve("case.parray"))
                .project()
                .getDesigns()
                .getFirst());
        var solver = new WithoutPatterns(whole.solver().solver());

        List<double[]> rows = Files.readAllLines(data.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        CheckedSolution analysis = CheckedSolution.solve(
                new SolveRequest(whole.problem(), new InstalledSolver(solver.info(), solver, "test"), whole.settings()),
                Monitor.NONE);
        PatternResult found = analysis.pattern(
                rows.stream().map(row -> Direction.ofDegrees(row[0], row[1])).toList(), Monitor.NONE);

        assertEquals(1, found.radiatedEnergy() / given.get("radiated_energy_J").getAsDouble(), 1e-3);
        assertEquals(List.of(), analysis.warnings());
        double peak = rows.stream().mapToDouble(row -> row[3]).max().orElseThrow();
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i);
            if (row[3] > peak - 40) {
                assertEquals(row[3], found.directivity(i), 0.01, Arrays.toString(row));
            }
            if (row[3] > peak - 40 || Double.isNaN(row[4])) {
                assertEquals(row[4], found.fidelity(i), 0.001, Arrays.toString(row));
            }
        }
    }
}
