package org.pulsearray.tests.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.model.Design;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.results.frequency.FrequencyPattern;
import org.pulsearray.results.frequency.SolvedFrequency;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.solving.plugins.InstalledSolver;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.ClosedFormTables;
import org.pulsearray.tests.Outcome;
import org.pulsearray.tests.WithoutPatterns;

/** {@code solve --frequency}, against the closed forms of textbooks. */
class OneFrequencyTest {
    /** Its wavelength is 100 mm. */
    private static final String FREQUENCY = "2.99792458GHz";

    @TempDir
    Path folder;

    private JsonObject summary;
    private List<String> lines;

    private Path project(String tags) throws IOException {
        return Files.writeString(
                folder.resolve("array.parray"),
                "<pulsearray format='2'><design>" + tags
                        + (tags.contains("<excitation") ? "" : "<excitation><monocycle/></excitation>")
                        + "</design></pulsearray>");
    }

    private Outcome solve(Path project, String frequency, String directions, String... flags) throws IOException {
        Path table = Files.writeString(
                folder.resolve("directions.csv"), "theta_deg,phi_deg\n" + directions.replace(' ', '\n'));
        var words = new ArrayList<Object>(
                List.of("solve", project, "--frequency", frequency, "--directions", table, "--out", folder));
        words.addAll(List.of(flags));
        Outcome outcome = Cli.run(words.toArray()).assertSuccess();
        summary = JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();
        lines = Files.readAllLines(folder.resolve("pattern.csv"));
        return outcome;
    }

    private double[] column(String name) {
        int index = List.of(lines.getFirst().split(",")).indexOf(name);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                .toArray();
    }

    private double number(String key) {
        return summary.get(key).getAsDouble();
    }

    /** D = sin²(N x) / (N sin² x) with x = π sin(angle) / 2. Its first sidelobe is at −12.966 dB. */
    @ParameterizedTest
    @ValueSource(strings = {"fast", "reference"})
    void tenIsotropicElementsHalfAWavelengthApart(String solver) throws IOException {
        solve(
                project("<isotropicElement/><linearLayout count='10' spacing='50 mm' axis='y'/>"),
                FREQUENCY,
                "90,0 90,10 90,20 90,30",
                "--solver",
                solver);
        assertArrayEquals(new double[] {10, -6.519, -6.229, -6.990}, column("directivity_dB"), 0.0005);
        assertEquals(10, number("peak_directivity_dB"), 0.0005);
        assertEquals(-12.966, number("sidelobe_level_dB"), 0.002);
        assertEquals(2.99792458e9, number("frequency_Hz"));
        assertFalse(summary.has("fidelity_at_peak")
                || summary.has("radiated_energy_J")
                || !summary.get("peak_realised_gain_dB").isJsonNull());
    }

    /** A Hertzian dipole has r E_θ = j Z0 k I L / 4π, and radiates Z0 (k I L)² / 12π. */
    @Test
    void aShortDipoleHasTheFieldAndPowerOfTheTextbook() throws IOException {
        solve(
                project("<dipole length='0.1 mm'/><singleLayout/><excitation"
                        + " amplitude='2 A'><monocycle/></excitation>"),
                FREQUENCY,
                "90,0 30,50");
        double moment = 2 * Math.PI / 0.1 * 2 * 1e-4;
        double field = FreeSpace.Z0 * moment / (4 * Math.PI);
        assertArrayEquals(new double[] {field, field / 2}, column("rE_theta_im_V"), 1e-5 * field);
        assertArrayEquals(new double[] {0, 0}, column("rE_theta_re_V"), 1e-5 * field);
        assertEquals(field * field / (2 * FreeSpace.Z0), column("power_W_per_sr")[0], 1e-8);
        assertEquals(1, number("radiated_power_W") / (FreeSpace.Z0 * moment * moment / (12 * Math.PI)), 1e-5);
        assertEquals(90, number("beamwidth_theta_deg"), 0.02);
    }

    /**
     * About z, a dipole along x has the cross-polar ratio (1 − cos θ) / (1 + cos θ) on the diagonals, and none on the
     * axes.
     */
    @Test
    void aPlanarArrayIsSplitByLudwigsThirdDefinitionAboutItsNormal() throws IOException {
        solve(
                project("<dipole length='1 mm' axis='x'/><rectangularLayout rows='2'"
                        + " columns='3'/><steering theta='30' phi='45'/>"),
                FREQUENCY,
                "60,45 40,0 40,90");
        assertEquals(
                "linear along x, about the boresight z", summary.get("co_polar").getAsString());
        double[] co = column("co_polar_dB");
        double[] cross = column("cross_polar_dB");
        assertEquals(20 * Math.log10(1 / 3.0), cross[0] - co[0], 1e-4);
        assertEquals(
                Math.pow(10, column("directivity_dB")[0] / 10),
                Math.pow(10, co[0] / 10) + Math.pow(10, cross[0] / 10),
                1e-4);
        assertTrue(cross[1] < -200 && cross[2] < -200);
    }

    /** The field turns from x to y as it leaves along z, when the dipole along y is a quarter of a period late. */
    @Test
    void aTurnstileIsCircular() throws IOException {
        solve(
                project("<dipole length='1 mm' axis='x'/><listLayout><entry/><entry normal='y'"
                        + " delay='100 ps'/></listLayout><steering theta='0'/>"),
                "2.5GHz",
                "0,0 0,70");
        assertEquals(
                "right-hand circular, about the boresight z",
                summary.get("co_polar").getAsString());
        assertArrayEquals(new double[] {1.761, 1.761}, column("co_polar_dB"), 0.001);
        assertTrue(column("cross_polar_dB")[1] < -200);
    }

    /** Its directivity is 1.5, and r E = 3 V for 0.5 W is the realised gain 4π · 9 / Z0. */
    @Test
    void aPatternWithOneFrequencyServesThatFrequencyAndNoPulse() throws Exception {
        Project project = Structure.newProject();
        Design design = project.getDesigns().getFirst();
        ImportedElement element = ModelFactory.eINSTANCE.createImportedElement();
        element.setTable(ClosedFormTables.table(
                AngleGrid.sphere(36, 72),
                new double[] {900e6},
                (direction, _) -> ClosedFormTables.across(direction, Vector3.X.times(3))));
        design.setElement(element);
        design.setLayout(ModelFactory.eINSTANCE.createSingleLayout());
        Path file = folder.resolve("imported.parray");
        ProjectFile.save(project, file);

        assertEquals("", solve(file, "0.9GHz", "0,0 90,90").err());
        assertArrayEquals(new double[] {1.761, 1.761}, column("directivity_dB"), 0.001);
        assertEquals(10 * Math.log10(4 * Math.PI * 9 / FreeSpace.Z0), column("realised_gain_dB")[0], 0.001);
        assertEquals(column("realised_gain_dB")[0], number("peak_realised_gain_dB"), 0.001);
        Cli.run("solve", file, "--frequency", "1GHz").assertRefused("imported.parray", "Choose 900 MHz");
        Cli.run("solve", file).assertRefused("cannot give a pulse", "--frequency 900MHz");
    }

    @Test
    void thePulsePlaysNoPart() throws IOException {
        Path silent = project(
                "<rhombus/><singleLayout/><excitation><monocycle power='0.5'/><bitCode bits='000'/></excitation>");
        Cli.run("solve", silent).assertRefused("power");
        assertEquals("", solve(silent, "1GHz", "0,0").err());
        assertEquals(1.761, column("directivity_dB")[0], 0.001);
        assertTrue(solve(silent, "100GHz", "0,0").err().contains("not small against the wavelength"));
    }

    /** Half a wavelength apart, isotropic elements radiate N times the power of one, however they are steered. */
    @Test
    void aSolverWithWaveformsAloneGivesTheSameField() throws Exception {
        Design design = ProjectFile.load(
                        project("<isotropicElement/><linearLayout count='10' spacing='50 mm'/><steering theta='60'/>"))
                .project()
                .getDesigns()
                .getFirst();
        SolveRequest whole = SolveRequest.of(design);
        var solver = new WithoutPatterns(whole.solver().solver());
        var request =
                new SolveRequest(whole.problem(), new InstalledSolver(solver.info(), solver, "test"), whole.settings());
        FrequencyPattern pattern = SolvedFrequency.solve(design, request, 2.99792458e9, Monitor.NONE)
                .pattern(List.of(Direction.ofDegrees(60, 0), Direction.ofDegrees(90, 0)), Monitor.NONE);
        assertEquals(10, pattern.directivity(0), 0.002);
        assertEquals(-6.990, pattern.directivity(1), 0.002);
        double field = 10 * FreeSpace.Z0 * (2 * Math.PI / 0.1) * 4e-3 / (4 * Math.PI);
        assertEquals(-field, pattern.field(0).theta().imaginary(), 1e-3 * field);
        assertEquals(0, pattern.field(0).theta().real(), 1e-3 * field);
    }

    @Test
    void aFrequencyNeedsAUnitAndARange() throws IOException {
        Path project = project("<rhombus/><singleLayout/>");
        Cli.run("solve", project, "--frequency", "5").assertRefused("--frequency", "no unit");
        Cli.run("solve", project, "--frequency", "0").assertRefused("--frequency", "from 1 Hz");
        Cli.run("solve", project, "--frequency", "1e9THz").assertRefused("--frequency");
    }

    /** Small loops that are far apart hardly couple: D = 1.5 · 4 cos²(k d cos θ / 2) / (2 + 2 mutual). */
    @Test
    void necTakesTheFrequencyFromAPulse() throws IOException {
        solve(
                project("<rhombus normal='x'/><linearLayout count='2' spacing='50 mm'/>"),
                FREQUENCY,
                "90,90 60,90",
                "--solver",
                "nec",
                "--set",
                "radius=15um");
        double peak = 10 * Math.log10(3 / (1 - 1.5 / (Math.PI * Math.PI)));
        // The current is not quite uniform, so some 0.3 % of the power goes into an electric dipole.
        assertArrayEquals(new double[] {peak, peak - 3.0103}, column("directivity_dB"), 0.02);
        // A square loop has the inductance 2 μ0 s (ln(s / a) − 0.774) / π, which shares the current with 50 Ω.
        double side = 0.767298e-3;
        double wavenumber = 2 * Math.PI / 0.1;
        double reactance = 2 * FreeSpace.Z0 * wavenumber * side * (Math.log(side / 15e-6) - 0.774) / Math.PI;
        double current = 50 / Math.hypot(50, reactance);
        double field = 2 * FreeSpace.Z0 * Math.pow(wavenumber * side, 2) * current / (4 * Math.PI);
        assertEquals(field, Math.hypot(column("rE_theta_re_V")[0], column("rE_theta_im_V")[0]), 0.02 * field);
        double incident = 2 * 50 / 8.0;
        assertEquals(
                10 * Math.log10(2 * Math.PI * field * field / FreeSpace.Z0 / incident),
                column("realised_gain_dB")[0],
                0.2);
    }
}
