package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.exchange.imports.DirectionImport;
import org.pulsearray.exchange.imports.ElementImport;
import org.pulsearray.exchange.imports.Hints;
import org.pulsearray.exchange.imports.WaveformImport;
import org.pulsearray.exchange.table.TableFormat;
import org.pulsearray.exchange.table.UserTable;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.validation.Validator;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.tests.Checkout;

/** A damaged table gives something valid, or a message that names the file. {@code -Dfuzz.runs} runs more. */
class TableFuzzTest {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 1_000);
    private static final int BYTES_KEPT = 1_800;
    private static final List<String> SPLINTERS = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "#",
            "-",
            ".",
            "e",
            "0",
            "e308",
            "e-320",
            "NaN",
            "(",
            "]",
            "\0",
            "µ",
            "\ufeff",
            "9".repeat(30),
            ",,,,",
            "\nx,y,z\n",
            "\nSample Interval,0\n",
            "ps",
            "%",
            "'",
            "=");

    @TempDir
    Path folder;

    @Test
    void neverFailsInAnyOtherWay() throws Exception {
        List<Path> seeds = Stream.of(
                        SavedInputsTest.layouts(),
                        SavedInputsTest.waveforms(),
                        Stream.of("positions.csv", "expected.csv")
                                .map(name -> Checkout.data("reference/cloud12-large-rhombus/" + name)))
                .flatMap(files -> files)
                .toList();
        Path file = folder.resolve("damaged.csv");
        int read = 0;
        for (int run = 0; run < RUNS; run++) {
            Path seed = seeds.get(run % seeds.size());
            Files.write(file, damaged(Files.readAllBytes(seed), new Random(run)));
            try {
                importAs(seed, UserTable.open(file, TableFormat.DETECTED));
                read++;
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().startsWith(file.toString()), refusal.getMessage());
            } catch (RuntimeException | AssertionError fault) {
                throw new AssertionError("Run " + run + " on " + seed.getFileName(), fault);
            }
        }
        assertTrue(read > RUNS / 20 && read < RUNS, read + " tables were read");
    }

    private static void importAs(Path seed, UserTable table) throws InputException {
        if (seed.getParent().endsWith("waveforms")) {
            SampledPulse shape = WaveformImport.read(table, Hints.NONE, 0).content();
            WaveformImport.requirePulse(table.name(), shape);
            Pulse pulse = Pulses.of(shape);
            assertTrue(pulse.width() > 0 && pulse.end() > pulse.start());
            assertTrue(Double.isFinite(pulse.spectrum(1 / pulse.width()).magnitude()));
        } else if (seed.endsWith("expected.csv")) {
            DirectionImport.read(table, Hints.NONE)
                    .content()
                    .forEach(direction -> assertTrue(direction.unit().length() > 0.99));
        } else {
            assertTrue(Validator.check(ElementImport.read(table, Hints.NONE).content())
                    .isEmpty());
        }
    }

    private static byte[] damaged(byte[] original, Random random) {
        byte[] bytes = Arrays.copyOf(original, Math.min(original.length, BYTES_KEPT));
        for (int cuts = 1 + random.nextInt(3); cuts > 0 && bytes.length > 0; cuts--) {
            // Half of the damage goes to the header.
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(80, bytes.length));
            var out = new ByteArrayOutputStream();
            out.write(bytes, 0, at);
            int kind = random.nextInt(8);
            if (kind == 0) {
                out.write(random.nextInt(256));
            } else if (kind > 2) {
                out.writeBytes(SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(StandardCharsets.UTF_8));
            }
            int resume = kind == 1 ? random.nextInt(bytes.length + 1) : Math.min(bytes.length, at + random.nextInt(3));
            out.write(bytes, resume, bytes.length - resume);
            bytes = out.toByteArray();
        }
        return bytes;
    }
}
