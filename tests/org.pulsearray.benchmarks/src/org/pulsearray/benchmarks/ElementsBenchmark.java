package org.pulsearray.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.pulsearray.design.Problems;
import org.pulsearray.design.Sites;
import org.pulsearray.design.SphereGrid;
import org.pulsearray.model.Design;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModulatedPulse;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.Project;
import org.pulsearray.model.RectangularLayout;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.tables.ImportedTables;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.Solvers;

/** Imported elements against loops, and a project with 64 embedded ports. Arguments pick rows: alike or ports. */
final class ElementsBenchmark implements Benchmark {
    private static final List<Direction> SPHERE = new SphereGrid(Math.toRadians(1));
    private static final AngleGrid GRID = AngleGrid.sphere(36, 72);
    private static final int FREQUENCIES = 50;

    @Override
    public void run(List<String> arguments) throws Exception {
        if (arguments.isEmpty() || arguments.contains("alike")) {
            alike();
        }
        if (arguments.isEmpty() || arguments.contains("ports")) {
            ports();
        }
    }

    private static void alike() throws Exception {
        Design design = grid(32);
        Problem loops = Problems.of(design);
        ImportedElement element = ModelFactory.eINSTANCE.createImportedElement();
        element.setTable(table(Vector3.ZERO));
        design.setElement(element);
        Problem imported = Problems.of(design);
        // The two take turns, so that a change in the machine's load hits both alike.
        double[][] times = new double[2][11];
        for (int run = -6; run < times[0].length; run++) {
            times[0][Math.max(run, 0)] = Timing.seconds(() -> sphere(loops));
            times[1][Math.max(run, 0)] = Timing.seconds(() -> sphere(imported));
        }
        double ofLoops = StatUtils.percentile(times[0], 50);
        double ofImported = StatUtils.percentile(times[1], 50);
        System.out.printf(
                Locale.ROOT,
                "1,024 elements, the 1° sphere: loops %.3f s, imported %.3f s (%.2fx; at most 2)%n",
                ofLoops,
                ofImported,
                ofImported / ofLoops);
    }

    private static void ports() throws Exception {
        Path file = Files.createTempFile("ports", ProjectFile.EXTENSION);
        try {
            save(file);
            String command = System.getProperty("pulsearray.command");
            double plain = seconds(
                    command,
                    "validate",
                    Path.of(System.getProperty("pulsearray.root"), "examples", "single-rhombus.parray")
                            .toString());
            double opened = seconds(command, "validate", file.toString());
            double solved = seconds(command, "solve", file.toString());
            System.out.printf(
                    Locale.ROOT,
                    "64 ports, %d MB, in a heap of 2 GB: validate %.1f s (%.1fx a small project), "
                            + "solve %.1f s (%.1fx)%n",
                    Files.size(file) >> 20,
                    opened,
                    opened / plain,
                    solved,
                    solved / plain);
        } finally {
            Files.delete(file);
        }
    }

    private static void save(Path file) throws IOException {
        Design design = grid(8);
        EmbeddedElement element = ModelFactory.eINSTANCE.createEmbeddedElement();
        for (PatternTable table : Sites.of(design.getLayout()).parallelStream()
                .map(site -> table(site.position()))
                .toList()) {
            element.getPorts().add(ModelFactory.eINSTANCE.createPort());
            element.getPorts().getLast().setTable(table);
        }
        design.setElement(element);
        Project project = ModelFactory.eINSTANCE.createProject();
        project.getDesigns().add(design);
        ProjectFile.save(project, file);
    }

    private static double seconds(String... command) throws Exception {
        var process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        process.environment().put("PULSEARRAY_JAVA_OPTIONS", "-Xmx2g");
        return Timing.seconds(() -> {
            if (process.start().waitFor() != 0) {
                throw new IllegalStateException(List.of(command) + " failed");
            }
        });
    }

    private static void sphere(Problem problem) throws SolverException {
        var solution = (PatternSolution)
                Solvers.find("fast").orElseThrow().solver().solve(problem, Settings.DEFAULTS, Monitor.NONE);
        solution.radiatedEnergy(Monitor.NONE);
        solution.pattern(SPHERE, Monitor.NONE);
    }

    /** The paper's loops, 22 mm apart and steered, with one pulse that fills 3 to 10 GHz. */
    private static Design grid(int side) {
        Design design = Structure.newDesign();
        RectangularLayout grid = ModelFactory.eINSTANCE.createRectangularLayout();
        grid.setRows(side);
        grid.setColumns(side);
        grid.setRowSpacing(0.022);
        grid.setColumnSpacing(0.022);
        design.setLayout(grid);
        design.getSteering().setTheta(Math.toRadians(30));
        design.getSteering().setPhi(Math.toRadians(45));
        ModulatedPulse pulse = ModelFactory.eINSTANCE.createModulatedPulse();
        pulse.setRise(600e-12);
        pulse.setPower(12);
        pulse.setFrequency(6.5e9);
        design.getExcitation().setPulse(pulse);
        design.getExcitation().setCount(1);
        return design;
    }

    /** A resonant cardioid behind a cable, standing at a place. */
    private static PatternTable table(Vector3 place) {
        double[] frequencies = IntStream.range(0, FREQUENCIES)
                .mapToDouble(k -> 3e9 + 7e9 * k / (FREQUENCIES - 1))
                .toArray();
        float[] field = new float[(int) GRID.size() * FREQUENCIES * FarFieldSamples.PARTS];
        int at = 0;
        for (int i = 0; i < GRID.size(); i++) {
            var direction = new Direction(GRID.theta(i / GRID.columns()), GRID.phi(i % GRID.columns()));
            double delay = 0.8e-9 - direction.unit().dot(place) / FreeSpace.C;
            for (double hertz : frequencies) {
                double detuning = 1.2 * (hertz / 6e9 - 6e9 / hertz);
                Phasor gain = Phasor.polar(
                        (6 + 4 * direction.unit().z()) / Math.hypot(1, detuning),
                        -Math.atan(detuning) - 2 * Math.PI * hertz * delay);
                for (double part : new double[] {
                    direction.thetaUnit().x(), direction.phiUnit().x()
                }) {
                    field[at++] = (float) (gain.real() * part);
                    field[at++] = (float) (gain.imaginary() * part);
                }
            }
        }
        return ImportedTables.pattern("cardioid", new FarFieldSamples(GRID, frequencies, field), 50, true);
    }
}
