package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.design.Problems;
import org.pulsearray.model.Design;
import org.pulsearray.model.ElementOverride;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Product;

/** The files are read by SciPy, meshio, Python's csv module and nec2c, and held against the reference model. */
class ExportTest {
    private static final Path STEERED = Checkout.example("line8-steered30-upright");
    private static final double Z0 = 376.730313;
    private static final double SPACING = 0.0749481145;

    @TempDir
    static Path folder;

    private static Map<String, Map<String, double[][]>> files;
    private static List<double[]> onGrid;

    @BeforeAll
    static void exportAndRead() throws Exception {
        var export = new ArrayList<Object>(List.of("export", STEERED, "--step", "3", "--distance", "2m"));
        var read = new ProcessBuilder(
                "/usr/bin/python3", Checkout.data("exchange/read_exports.py").toString());
        for (String name : List.of(
                "pattern.csv",
                "pattern.mat",
                "pattern.vtk",
                "waveform.csv",
                "waveform.mat",
                "current.mat",
                "elements.csv")) {
            export.addAll(List.of("--" + name.split("\\.")[0], folder.resolve(name)));
            read.command().add(name);
        }
        Cli.run(export.toArray()).assertSuccess();
        files = new Gson()
                .fromJson(
                        Product.finish(read.directory(folder.toFile()))
                                .assertSuccess()
                                .out(),
                        new TypeToken<Map<String, Map<String, double[][]>>>() {});
        onGrid = Tables.numbers(Checkout.data("reference/line8-steered30-upright/expected.csv")).stream()
                .filter(row -> row[0] % 3 == 0 && row[1] % 3 == 0 && row[3] > -29)
                .toList();
        assertTrue(onGrid.size() > 100);
    }

    @Test
    void thePatternIsAMatrixOverThetaAndPhi() {
        Map<String, double[][]> mat = files.get("pattern.mat");
        assertEquals(5.387614e-12, mat.get("radiated_energy_J")[0][0], 5e-15);
        for (double[] expected : onGrid) {
            int row = (int) expected[0] / 3;
            int column = (int) expected[1] / 3;
            assertEquals(expected[0], mat.get("theta_deg")[row][column]);
            assertEquals(expected[1], mat.get("phi_deg")[row][column]);
            assertEquals(expected[3], mat.get("directivity_dB")[row][column], 0.01);
            assertEquals(expected[4], mat.get("fidelity")[row][column], 0.001);
            assertEquals(
                    expected[3] + 20 * Math.log10(expected[4]),
                    files.get("pattern.csv").get("effective_directivity_dB")[120 * row + column][0],
                    0.04);
        }
        assertTrue(Double.isNaN(mat.get("fidelity")[30][0]), "The loop has a null along its normal");
    }

    @Test
    void theSurfaceHasTheDirectivityAsItsRadius() {
        Map<String, double[][]> vtk = files.get("pattern.vtk");
        double peak = Arrays.stream(vtk.get("directivity_dB"))
                .mapToDouble(row -> row[0])
                .max()
                .orElseThrow();
        for (double[] expected : onGrid) {
            double radius = Math.max(0, 1 + (expected[3] - peak) / 40);
            double theta = Math.toRadians(expected[0]);
            double phi = Math.toRadians(expected[1]);
            assertArrayEquals(
                    new double[] {
                        radius * Math.sin(theta) * Math.cos(phi),
                        radius * Math.sin(theta) * Math.sin(phi),
                        radius * Math.cos(theta)
                    },
                    vtk.get("points")[(int) (40 * expected[0] + expected[1] / 3)],
                    1e-3);
        }
        assertEquals(60 * 120, vtk.get("quads").length);
        assertArrayEquals(new double[] {119, 239, 120, 0}, vtk.get("quads")[119], "The surface closes in φ");
    }

    @Test
    void theWaveformCarriesTheBeamsEnergy() {
        double expected = onGrid.stream()
                .filter(row -> row[0] == 30 && row[1] == 90)
                .findFirst()
                .orElseThrow()[2];
        for (String name : List.of("waveform.csv", "waveform.mat")) {
            Map<String, double[][]> file = files.get(name);
            double step = file.get("time_s")[1][0] - file.get("time_s")[0][0];
            double flux = 0;
            for (int i = 0; i < file.get("time_s").length; i++) {
                double electric = file.get("E_theta_V_per_m")[i][0];
                assertEquals(electric / Z0, file.get("H_phi_A_per_m")[i][0], 1e-7 * Math.abs(electric));
                flux += step * (electric * electric + Math.pow(file.get("E_phi_V_per_m")[i][0], 2)) / Z0;
            }
            assertEquals(expected, 4 * flux, 0.003 * expected);
        }
    }

    @Test
    void theCurrentIsTheTrain() {
        Map<String, double[][]> file = files.get("current.mat");
        assertTrue(file.get("time_s").length > 2000);
        for (int i = 0; i < file.get("time_s").length; i++) {
            double time = file.get("time_s")[i][0];
            double train = IntStream.range(0, 5)
                    .mapToDouble(m -> MonocycleSamples.at(time - m * 500e-12))
                    .sum();
            assertEquals(train, file.get("current_A")[i][0], 1e-8);
        }
    }

    @Test
    void theElementTableHoldsTheSteeringDelays() {
        for (int n = 0; n < 8; n++) {
            assertEquals(n * SPACING, files.get("elements.csv").get("z_m")[n][0], 1e-12);
            assertEquals(n * 250 * Math.sqrt(3) / 2, files.get("elements.csv").get("delay_ps")[n][0], 1e-9);
        }
    }

    @Test
    void theElementTableGivesTheSameArrayAgain() throws Exception {
        for (String example : List.of("ring-outward", "planar-taylor")) {
            Project project = ProjectFile.load(Checkout.example(example)).project();
            Design design = project.getDesigns().getFirst();
            ElementOverride dead = ModelFactory.eINSTANCE.createElementOverride();
            dead.setSite(example.startsWith("ring") ? "2" : "1,2");
            dead.setOff(true);
            design.getOverrides().add(dead);
            ProjectFile.save(project, folder.resolve("source.parray"));
            Cli.run("export", folder.resolve("source.parray"), "--elements", folder.resolve("again.csv"))
                    .assertSuccess();
            var tables = new Tables(folder);
            tables.elements(folder.resolve("again.csv"));
            Design again = tables.design();
            List<Radiator> before = Problems.of(design).radiators();
            again.setElement(design.getElement());
            List<Radiator> after = Problems.of(again).radiators();
            assertEquals(before.size(), after.size());
            for (int n = 0; n < before.size(); n++) {
                assertEquals(before.get(n).weight(), after.get(n).weight(), 1e-13);
                assertEquals(before.get(n).delay(), after.get(n).delay(), 1e-22);
                assertEquals(
                        0,
                        before.get(n).position().minus(after.get(n).position()).length(),
                        1e-13);
                assertEquals(
                        0,
                        before.get(n)
                                .wires()
                                .vertices()
                                .get(1)
                                .minus(after.get(n).wires().vertices().get(1))
                                .length(),
                        1e-13);
            }
        }
    }

    @Test
    void nec2cRunsTheDeckAndFindsTheBeamWhereItWasSteered() throws Exception {
        Path file = folder.resolve("dipoles.parray");
        Cli.run(
                        "new",
                        file,
                        "--element",
                        "dipole",
                        "--length",
                        "5mm",
                        "--axis",
                        "1,0,0",
                        "--spacing",
                        "15mm",
                        "--steer",
                        "60,90")
                .assertSuccess();
        Project project = ProjectFile.load(file).project();
        project.getDesigns().getFirst().setName("Größe\nGW 99 1 0 0 0 1 1 1 1\n" + "long ".repeat(60));
        ProjectFile.save(project, file);
        Cli.run("export", file, "--nec", folder.resolve("deck.nec"), "--frequency", "8GHz")
                .assertSuccess();
        assertEquals(
                8,
                Files.readAllLines(folder.resolve("deck.nec")).stream()
                        .filter(card -> card.startsWith("GW"))
                        .count());
        Product.finish(new ProcessBuilder("nec2c", "-ideck.nec", "-odeck.out").directory(folder.toFile()))
                .assertSuccess();
        String strongest = Files.readAllLines(folder.resolve("deck.out")).stream()
                .map(line -> line.strip().split(" +"))
                .filter(cells -> cells.length == 12 && cells[1].equals("90.00"))
                .max(Comparator.comparingDouble(cells -> Double.parseDouble(cells[4])))
                .orElseThrow()[0];
        assertEquals("60.00", strongest);
    }

    @Test
    void refusesBeforeWritingAnything() {
        Path first = folder.resolve("first.csv");
        Cli.run("export", STEERED).assertRefused("nothing to export");
        Cli.run("export", STEERED, "--pattern", first, "--elements", folder.resolve("e.mat"))
                .assertRefused("e.mat", ".csv");
        Cli.run("export", STEERED, "--pattern", first, "--elements", first).assertRefused("twice");
        Cli.run("export", STEERED, "--pattern", first, "--at", "30,90").assertRefused("--waveform");
        Cli.run("export", STEERED, "--waveform", first, "--at=-10,0").assertRefused("elevation");
        assertFalse(Files.exists(first));
    }
}
