package org.pulsearray.tests.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.design.Placement;
import org.pulsearray.design.Placements;
import org.pulsearray.design.Problems;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ToleranceStudy;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.TransverseField;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.study.StudyPlan;
import org.pulsearray.study.Tolerance;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;

/** Phase shifters from the command line to the results, against closed forms. */
class PhaseSteeringTest {
    /** Its array factor is its pattern, and it is steered 30° from broadside. */
    private static final String LINE = "--element isotropic --count 64 --spacing 0.4lambda --pulse modulated --rise"
            + " 600ps --power 12 --frequency 6.5GHz --pulses 1 --steer 60,0";

    /** The −10 dB edges of that burst are this far from its carrier. */
    private static final double HALF_BAND = 12 * Math.sqrt(Math.pow(10, 1 / 13.0) - 1) / (2 * Math.PI * 600e-12);

    @TempDir
    Path folder;

    private Outcome run(String command, Object file, String flags) {
        return Cli.run(Stream.concat(
                        Stream.of(command, file), Stream.of(flags.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    private Path create(String flags) {
        Path file = folder.resolve("array.parray");
        run("new", file, "--force " + flags).assertSuccess();
        return file;
    }

    private JsonObject solve(Path file, String flags) throws IOException {
        run("solve", file, ("--step 90 --out " + folder + " " + flags).strip()).assertSuccess();
        return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();
    }

    private double metric(Path file, String key) throws IOException {
        return solve(file, "").get(key).getAsDouble();
    }

    private static double fromBroadside(double hertz, double steeredAt) {
        return Math.toDegrees(Math.asin(steeredAt / hertz * 0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {4e9, 6.5e9, 8e9})
    void theBeamSquintsByTheLawOfSines(double hertz) throws IOException {
        String frequency = "--frequency " + hertz / 1e9 + "GHz";
        assertEquals(
                90 - fromBroadside(hertz, 6.5e9),
                solve(create(LINE + " --steering phase"), frequency)
                        .get("peak_theta_deg")
                        .getAsDouble(),
                0.001);
        assertEquals(60, solve(create(LINE), frequency).get("peak_theta_deg").getAsDouble(), 0.001);
    }

    @Test
    void theSquintMetricSpansThePulsesBand() throws IOException {
        for (double steeredAt : new double[] {6.5e9, 7.2e9}) {
            assertEquals(
                    fromBroadside(6.5e9 - HALF_BAND, steeredAt) - fromBroadside(6.5e9 + HALF_BAND, steeredAt),
                    metric(create(LINE + " --steering phase --steer-frequency " + steeredAt + "Hz"), "squint_deg"),
                    0.001);
        }
        assertEquals(0, metric(create(LINE), "squint_deg"));
    }

    /** The metric follows the array factor; the peaks come from the solver and the search for lobes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--count 64 --spacing 0.4lambda --subarray 4",
                "--layout rectangular --rows 12 --columns 16 --spacing 0.4lambda --subarray 3x4",
                "--layout sphere --count 150 --radius 1.5lambda --subarray 50"
            })
    void aHybridBeamSquintsAsItsPatternDoes(String layout) throws IOException {
        Path file = create(
                LINE.replace("--count 64 --spacing 0.4lambda", layout).replace("60,0", "50,20") + " --steering hybrid");
        Files.writeString(file, Files.readString(file).replace("faceOutward=\"true\"", "faceOutward=\"false\""));
        var beams = new ArrayList<Vector3>();
        for (double hertz : new double[] {6.5e9 - HALF_BAND, 6.5e9 + HALF_BAND}) {
            JsonObject summary = solve(file, "--frequency " + hertz + "Hz");
            beams.add(Direction.ofDegrees(
                            summary.get("peak_theta_deg").getAsDouble(),
                            summary.get("peak_phi_deg").getAsDouble())
                    .unit());
        }
        double between = Math.toDegrees(Math.acos(beams.getFirst().dot(beams.getLast())));
        assertTrue(between > 0.02, "" + between);
        assertEquals(between, metric(file, "squint_deg"), 0.003);
    }

    /** r E = μ0 L I′ / 4π, and the Gaussian monocycle's steepest slope is √e / σ. */
    @Test
    void thePeakFieldTimesDistanceIsThatOfTheSteepestSlope() throws IOException {
        Path file = create("--element isotropic --length 2mm --count 3 --pulse gaussian-monocycle"
                + " --sigma 40ps --pulses 1 --amplitude 2A");
        double expected = 3 * FreeSpace.MU0 * 2e-3 * 2 * Math.exp(0.5) / 40e-12 / (4 * Math.PI);
        assertEquals(expected, metric(file, "peak_field_times_distance_V"), 1e-3 * expected);
    }

    /** Tiny loops hardly couple, and behind 500 Ω they hardly filter, so the full-wave solver must agree. */
    @Test
    void everySolverSteersByPhase() throws IOException {
        Path file = create(
                LINE.replace("--element isotropic --count 64 --spacing 0.4", "--side 0.3mm --count 5 --spacing 1.4")
                                .replace("60,0", "40,90")
                        + " --steering hybrid --subarray 4 --phase-bits 3");
        JsonObject fast = solve(file, "");
        for (String solver : List.of("reference", "nec")) {
            JsonObject other =
                    solve(file, "--solver " + solver + (solver.equals("nec") ? " --set resistance=500" : ""));
            assertEquals(
                    fast.get("steered_directivity_dB").getAsDouble(),
                    other.get("steered_directivity_dB").getAsDouble(),
                    0.03,
                    solver);
            assertEquals(
                    fast.get("steered_fidelity").getAsDouble(),
                    other.get("steered_fidelity").getAsDouble(),
                    0.001,
                    solver);
        }
        assertTrue(fast.get("steered_fidelity").getAsDouble() < 0.999);
        // NumPy, following the array factor's top in 2,000 steps, gives endfire at one edge and 54.377° at the other.
        assertEquals(54.377, fast.get("squint_deg").getAsDouble(), 0.01);
    }

    /** A short dipole radiates Z0 L² / (6π c²) ∫ I′² dt, however narrow the band of its current. */
    @ParameterizedTest
    @ValueSource(strings = {"--rise 600ps --power 12", "--rise 5ns --power 30"})
    void theSumOfPairsKeepsAllOfABurstsEnergy(String envelope) throws Exception {
        Design design = ProjectFile.load(create("--element dipole --length 0.01mm --layout single --pulses 1"
                        + " --pulse modulated --frequency 6.5GHz " + envelope))
                .project()
                .getDesigns()
                .getFirst();
        Pulse pulse = Pulses.of(design.getExcitation().getPulse());
        double slopes = IntStream.range(0, (int) (pulse.end() / 1e-12))
                .mapToDouble(i -> Math.pow(pulse.slope(i * 1e-12), 2) * 1e-12)
                .sum();
        double expected = FreeSpace.Z0 * 1e-10 / (6 * Math.PI * FreeSpace.C * FreeSpace.C) * slopes;
        assertEquals(
                1,
                CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE).radiatedEnergy(Monitor.NONE) / expected,
                1e-4);
    }

    /** With equal delays, fast sums pairs of elements; reference integrates the pattern over the sphere. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--layout rectangular --rows 13 --columns 13 --spacing 4mm",
                "--element dipole --length 1mm --axis x --layout" + " sunflower --count 170 --spacing 4mm",
                "--layout ring --count 6 --radius 10mm --face-outward --origin 0,0,9mm --ground"
            })
    void bothWaysToTheRadiatedEnergyAgree(String array) throws Exception {
        Design design = ProjectFile.load(
                        create(array + " --pulse gaussian-doublet --pulses 1 --steer 40,25 --steering phase"))
                .project()
                .getDesigns()
                .getFirst();
        double pairs =
                CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE).radiatedEnergy(Monitor.NONE);
        design.getSolver().setId("reference");
        assertEquals(
                1,
                pairs
                        / CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE)
                                .radiatedEnergy(Monitor.NONE),
                5e-4);
    }

    @Test
    void theTableForABeamformerGivesTheSameArrayBack() throws IOException {
        Path file = create("--count 4 --spacing 29.9792458mm --steer 0,0 --steering"
                + " hybrid --subarray 2 --steer-frequency 4GHz");
        double energy = metric(file, "radiated_energy_J");
        Path table = folder.resolve("elements.csv");
        run("export", file, "--elements " + table).assertSuccess();
        List<String[]> rows =
                Files.readAllLines(table).stream().map(line -> line.split(",")).toList();
        assertEquals(
                List.of("delay_ps phase_deg subarray", "50 72 1", "50 288 1", "250 72 2", "250 288 2"),
                rows.stream()
                        .map(cells -> cells[5] + " " + cells[11] + " " + cells[12])
                        .toList());
        assertEquals(energy, metric(create("--positions " + table), "radiated_energy_J"), 1e-6 * energy);
    }

    @Test
    void aTablesPhasesAndSubarraysCanBeTakenAsTheyAre() throws Exception {
        Path table = Files.writeString(
                folder.resolve("table.csv"),
                "x_mm,y_mm,phase_deg,subarray\n0,0,30,left\n20,0,-45,right\n40,0,0,left\n");
        run("new", folder.resolve("no.parray"), "--positions " + table)
                .assertRefused("--phase-frequency", "--phase-shifters");
        Path file = create("--positions " + table + " --phase-shifters --steer 0,0 --steering hybrid");
        List<Placement> elements =
                Placements.of(ProjectFile.load(file).project().getDesigns().getFirst());
        assertEquals(
                List.of("left 30.0", "right 315.0", "left 0.0"),
                elements.stream()
                        .map(element -> element.channel().subarray() + " " + element.phaseDegrees())
                        .toList());
    }

    @Test
    void aDeckHasThePhasesInItsSources() throws IOException {
        Path deck = folder.resolve("array.nec");
        run(
                        "export",
                        create("--count 2 --spacing 29.9792458mm --steer 0,0 --steering"
                                + " phase --steer-frequency 5GHz"),
                        "--nec " + deck + " --frequency 10GHz")
                .assertSuccess();
        // Both are delayed by half a cycle of 10 GHz, and are shifted by +90° and −90°.
        assertArrayEquals(
                new double[] {-1, 1},
                Files.readAllLines(deck).stream()
                        .filter(line -> line.startsWith("EX"))
                        .mapToDouble(line -> Double.parseDouble(line.split(" +")[6]))
                        .toArray(),
                1e-6);
    }

    @Test
    void aFlagWithNoEffectIsRefused() {
        Path file = folder.resolve("no.parray");
        run("new", file, "--steering phase").assertRefused("--steering needs a direction");
        run("new", file, "--steer 30,0 --phase-bits 4").assertRefused("--phase-bits needs phase or hybrid");
        run("new", file, "--steer 30,0 --steering phase --subarray 4").assertRefused("--subarray needs hybrid");
        run("new", file, "--steer 30,0 --steering phase --quantum 5ps")
                .assertRefused("--quantum needs delay or hybrid");
        run("new", file, "--steer 30,0 --steering hybrid --subarray 2x4").assertRefused("only a grid or a cylinder");
        run("new", file, "--steer 30,0 --steering hybrid --subarray 0").assertRefused("--subarray", "from 1");
        run("new", file, "--layout cylinder --rows 1000 --columns 1000").assertRefused("200,000");
        run("new", file, "--span 90").assertRefused("--span does not apply");
    }

    private List<Double> table(Path file, String column) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int index = List.of(lines.getFirst().split(",")).indexOf(column);
        return lines.stream()
                .skip(1)
                .map(line -> Double.valueOf(line.split(",")[index]))
                .toList();
    }

    @Test
    void subarraySizeBitsAndFrequencyCanBeSwept() throws IOException {
        Path file = create(LINE.replace("64", "16") + " --steering hybrid");
        String out = " --metrics steered_fidelity --out " + folder.resolve("sizes");
        run("sweep", file, "--vary steering.subarraySize=1:16:16" + out).assertSuccess();
        List<Double> fidelities = table(folder.resolve("sizes/sweep.csv"), "steered_fidelity");
        assertEquals(1, fidelities.getFirst(), 1e-3);
        assertEquals(
                metric(create(LINE.replace("64", "16") + " --steering phase"), "steered_fidelity"),
                fidelities.getLast(),
                1e-6);
        run("sweep", file, "--vary steering.phaseBits=2:3:2 --vary steering.frequency=6GHz:7GHz:2" + out + "2")
                .assertSuccess();
        assertEquals(
                4,
                table(folder.resolve("sizes2/sweep.csv"), "steered_fidelity").stream()
                        .distinct()
                        .count());
        run("sweep", create(LINE), "--vary steering.phaseBits=2:3:2" + out + "3")
                .assertRefused("no effect without phase or hybrid");
    }

    /** The manual reads these from the example: the largest subarrays that keep a fidelity of 0.99. */
    @Test
    void theExampleGivesTheManualsAnswer() throws IOException {
        run(
                        "sweep",
                        Checkout.example("study-subarrays"),
                        "--vary steering.subarraySize=6:12:7 --vary steering.theta=30:60:3"
                                + " --metrics steered_fidelity --out " + folder)
                .assertSuccess();
        List<Double> fidelities = table(folder.resolve("sweep.csv"), "steered_fidelity");
        assertArrayEquals(
                new long[] {6, 7, 11},
                IntStream.range(0, 3)
                        .mapToLong(angle -> 5
                                + IntStream.range(0, 7)
                                        .filter(size -> fidelities.get(3 * size + angle) > 0.99)
                                        .count())
                        .toArray());
    }

    /** Ruze: with errors of σ, the mean power in the beam is exp(−σ²) + (1 − exp(−σ²)) / N of what it was. */
    @Test
    void phaseErrorsCostWhatRuzeSays() throws Exception {
        Design design = ProjectFile.load(create(LINE)).project().getDesigns().getFirst();
        ToleranceStudy study = ModelFactory.eINSTANCE.createToleranceStudy();
        study.setDelayError(0);
        study.setPhaseError(0.5);
        design.getStudies().add(study);
        var plan = (Tolerance) StudyPlan.of(study);
        Problem nominal = Problems.of(design);
        double power = IntStream.rangeClosed(1, 1000)
                .mapToDouble(trial -> Math.pow(
                        plan.built(nominal, trial).elements().stream()
                                        .map(element -> element.potential(Direction.ofDegrees(60, 0), 4e10))
                                        .reduce(TransverseField.ZERO, TransverseField::plus)
                                        .magnitude()
                                / (64 * 4e-3),
                        2))
                .average()
                .orElseThrow();
        assertEquals(Math.exp(-0.25) + (1 - Math.exp(-0.25)) / 64, power, 0.004);
    }
}
