package org.pulsearray.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.model.Design;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.units.Triple;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.ClosedFormTables;

/** Every command that works on a design, on one with an imported element, a feed network and the ground. */
class NewElementsThroughCommandsTest {
    @TempDir
    Path out;

    private Path project() throws IOException {
        ImportedElement element = ModelFactory.eINSTANCE.createImportedElement();
        element.setTable(ClosedFormTables.antenna(AngleGrid.sphere(12, 24), 22));
        Design design = ClosedFormTables.design(element);
        LinearLayout line = ModelFactory.eINSTANCE.createLinearLayout();
        line.setCount(3);
        line.setSpacing(0.025);
        line.setAxis(new Triple(1, 0, 0));
        line.setOrigin(new Triple(0, 0, 0.015));
        design.setLayout(line);
        design.getSteering().setTheta(Math.toRadians(20));
        design.getSteering().setPhi(0);
        design.getObservation().setStep(Math.toRadians(15));
        design.setGround(ModelFactory.eINSTANCE.createGroundPlane());
        design.setFeedNetwork(ModelFactory.eINSTANCE.createFeedNetwork());
        design.getFeedNetwork()
                .setTable(ClosedFormTables.network(new double[] {1e9, 6e9, 12e9}, _ -> new Phasor(0.5, 0)));
        Project project = ModelFactory.eINSTANCE.createProject();
        project.getDesigns().add(design);
        ProjectFile.save(project, out.resolve("array.parray"));
        return out.resolve("array.parray");
    }

    /** The waveform's own energy, r² ∫ E² dt / Z0, is the pattern's in that direction. */
    @Test
    void theExportsAgreeWithEachOther() throws IOException {
        Cli.run(
                        "export",
                        project(),
                        "--pattern",
                        out.resolve("p.csv"),
                        "--pattern",
                        out.resolve("p.vtk"),
                        "--pattern",
                        out.resolve("p.mat"),
                        "--waveform",
                        out.resolve("w.csv"),
                        "--at",
                        "30,0")
                .assertSuccess();
        double[] times = column("w.csv", "time_s");
        double squares = Stream.of("E_theta_V_per_m", "E_phi_V_per_m")
                .flatMapToDouble(name -> DoubleStream.of(column("w.csv", name)))
                .map(field -> field * field)
                .sum();
        assertEquals(
                1, squares * (times[1] - times[0]) / FreeSpace.Z0 / column("p.csv", "energy_J_per_sr")[2 * 24], 2e-3);
        assertEquals(Double.NEGATIVE_INFINITY, column("p.csv", "realised_gain_dB")[7 * 24]);
    }

    /** The gain is a ratio of energies, so the amplitude drops out, while the radiated energy goes with its square. */
    @Test
    void aSweepHasTheRealisedGain() throws IOException {
        Cli.run("sweep", project(), "--vary", "excitation.amplitude=1A:2A:2", "--out", out)
                .assertSuccess();
        double[] gain = column("sweep.csv", "peak_realised_gain_dB");
        double[] energy = column("sweep.csv", "radiated_energy_J");
        assertTrue(Double.isFinite(gain[0]));
        assertEquals(gain[0], gain[1], 1e-4);
        assertEquals(4, energy[1] / energy[0], 1e-4);
    }

    @Test
    void anOptimisedProjectTakesItsTablesAlong() throws Exception {
        Cli.run(
                        "optimise",
                        project(),
                        "--variables",
                        "weights",
                        "--goal",
                        "fidelity-outside-sector",
                        "--sector",
                        30,
                        "--evaluations",
                        8,
                        "--out",
                        out)
                .assertSuccess();
        assertEquals(
                2,
                ProjectFile.load(out.resolve("optimised.parray"))
                        .project()
                        .getTables()
                        .size());
    }

    @Test
    void whatTakesOnlyWiresSaysSo() throws IOException {
        assertTrue(Cli.run("export", project(), "--nec", out.resolve("a.nec"))
                .err()
                .contains("A NEC deck holds wires"));
        assertTrue(Cli.run("solve", project(), "--solver", "nec")
                .err()
                .contains("does not support imported or ideal elements"));
    }

    private double[] column(String file, String name) {
        try {
            List<String> lines = Files.readAllLines(out.resolve(file));
            int index = List.of(lines.getFirst().split(",")).indexOf(name);
            return lines.stream()
                    .skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                    .toArray();
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
