package org.pulsearray.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.exchange.imports.ElementImport;
import org.pulsearray.exchange.imports.Hints;
import org.pulsearray.exchange.imports.WaveformImport;
import org.pulsearray.exchange.table.NumberText;
import org.pulsearray.exchange.table.TableFormat;
import org.pulsearray.exchange.table.UserTable;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.Project;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.validation.Structure;

/**
 * Whether importing and loading are linear: ten times the input should take about ten times as long. An argument gives
 * the samples of the longer waveform.
 */
final class ImportBenchmark implements Benchmark {
    private static final int ELEMENTS = 100_000;

    private final Random random = new Random(1);

    @Override
    public void run(List<String> arguments) throws Exception {
        int samples = arguments.isEmpty() ? 2_000_000 : Integer.parseInt(arguments.getFirst());
        Path file = Files.createTempFile("import", ".csv");
        try {
            // The larger size goes first, and warms the code up for both.
            print(
                    "elements",
                    ELEMENTS,
                    List.of("Import", "Save", "Load"),
                    elements(file, ELEMENTS),
                    elements(file, ELEMENTS / 10));
            print(
                    "samples",
                    samples,
                    List.of("Import", "Clean"),
                    waveform(file, samples),
                    waveform(file, samples / 10));
        } finally {
            Files.delete(file);
        }
    }

    private double[] elements(Path file, int count) throws Exception {
        write(
                file,
                "x_mm,y_mm,z_mm,weight,delay_ps",
                count,
                _ -> String.join(
                        ",",
                        random.doubles(5, 0, 500)
                                .mapToObj(value -> NumberText.of(value, 8))
                                .toList()));
        Project project = Structure.newProject();
        project.getDesigns().getFirst().setLayout(layout(file));
        return new double[] {
            Timing.median(1, 5, () -> layout(file)),
            Timing.median(1, 5, () -> ProjectFile.save(project, file)),
            Timing.median(1, 5, () -> ProjectFile.load(file))
        };
    }

    private double[] waveform(Path file, int count) throws Exception {
        write(file, "TIME,CH1", count, i -> {
            double x = (i - count / 2) / 20.0;
            return NumberText.of(i * 2e-12, 9) + ","
                    + NumberText.of(x * Math.exp(-x * x / 2) + 0.006 * random.nextGaussian(), 4);
        });
        SampledPulse[] pulse = new SampledPulse[1];
        return new double[] {
            Timing.median(
                    0,
                    3,
                    () -> pulse[0] = WaveformImport.read(UserTable.open(file, TableFormat.DETECTED), Hints.NONE, 0)
                            .content()),
            Timing.seconds(() -> Pulses.of(pulse[0]))
        };
    }

    private static ListLayout layout(Path file) throws InputException {
        return ElementImport.read(UserTable.open(file, TableFormat.DETECTED), Hints.NONE)
                .content();
    }

    private static void write(Path file, String header, int count, IntFunction<String> row) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (int i = 0; i < count; i++) {
                out.write(row.apply(i) + "\n");
            }
        }
    }

    private static void print(String what, int count, List<String> steps, double[] large, double[] small) {
        for (int i = 0; i < steps.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%-6s %,d %s in %.3f s, %,d in %.3f s: %.1f times as long%n",
                    steps.get(i),
                    count / 10,
                    what,
                    small[i],
                    count,
                    large[i],
                    large[i] / small[i]);
        }
    }
}
