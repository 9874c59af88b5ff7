package org.pulsearray.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.tests.plugins.Cases.SIDE;
import static org.pulsearray.tests.plugins.Cases.dipole;
import static org.pulsearray.tests.plugins.Cases.line;
import static org.pulsearray.tests.plugins.Cases.loop;
import static org.pulsearray.tests.plugins.Cases.monocycle;
import static org.pulsearray.tests.plugins.Cases.request;
import static org.pulsearray.tests.plugins.Cases.single;
import static org.pulsearray.tests.plugins.Cases.solve;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;
import org.pulsearray.tests.Product;

/** How the solver nec treats its program, and what it refuses. Scripts stand in for nec2c, or watch it. */
class NecProcessTest {
    private static final Problem LOOP = single(loop(SIDE), monocycle(1e-9));
    private static final Direction BEAM = Direction.ofDegrees(60, 0);

    @TempDir
    Path folder;

    @Test
    void aMissingProgramIsExplained() {
        assertFailure("sudo apt install nec2c", LOOP, "nec2c=" + folder.resolve("absent"));
    }

    @Test
    void aProgramThatFailsIsQuoted() throws Exception {
        assertFailure("status 3 and \"no memory\"", LOOP, "nec2c=" + script("echo no memory >&2; exit 3"));
    }

    @Test
    void currentsThatAreNoNumbersAreRefused() throws Exception {
        Path program = script("nec2c \"$1\" -o$$.real; sed 's/[0-9.]*E[-+]0./-NAN/g' $$.real >\"${2#-o}\"");
        assertFailure("in place of a current", LOOP, "nec2c=" + program);
    }

    @Test
    void cardsAreNarrowNumbersInAnyLocaleAndNoFileIsLeft() throws Exception {
        Path program = script("pwd >'%1$s/where'; cp \"${1#-i}\" '%1$s/deck'$$; exec nec2c \"$@\"".formatted(folder));
        var skew = new WireChain(
                loop(SIDE).vertices().stream()
                        .map(v -> v.rotated(new Vector3(-1, 2, 3).unit(), 1))
                        .toList(),
                2);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            solve("nec", line(skew, 2, -0.123456, BEAM, monocycle(1e-9)), "nec2c=" + program);
        } finally {
            Locale.setDefault(before);
        }
        Path deck = folder.toFile()
                .listFiles((_, name) -> name.startsWith("deck"))[0]
                .toPath();
        for (String card : Files.readAllLines(deck)) {
            assertTrue(card.length() <= 80 && card.matches("CM PulseArray|[A-Z]{2}[-+.e 0-9]*"), card);
        }
        assertFalse(
                Files.exists(Path.of(Files.readString(folder.resolve("where")).strip())));
    }

    @Test
    void frequenciesRunSideBySideAndCancellingEndsThem() throws Exception {
        Path program = sleeper();
        var monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return started().size() >= 2;
            }

            @Override
            public int threads() {
                return 2;
            }
        };
        var request = request("nec", line(loop(SIDE), 8, 0.3, BEAM, monocycle(1e-9)), "nec2c=" + program);
        assertThrows(CancellationException.class, () -> CheckedSolution.solve(request, monitor));
        assertNothingLeft();
    }

    @Test
    void endingTheProductEndsItsChildren() throws Exception {
        Process product = Product.command(folder, "solve", example(), "--solver", "nec", "--set", "nec2c=" + sleeper())
                .start();
        try {
            while (started().isEmpty() && product.isAlive()) {
                Thread.sleep(20);
            }
            product.destroy();
            assertTrue(product.waitFor(60, TimeUnit.SECONDS));
            assertNothingLeft();
        } finally {
            product.destroyForcibly();
        }
    }

    @Test
    void progressReachesMostOfTheWay() throws Exception {
        var seen = new ConcurrentLinkedQueue<Double>();
        CheckedSolution.solve(request("nec", line(loop(SIDE), 3, 1, BEAM, monocycle(1e-9))), new Monitor() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public void progress(double fraction) {
                seen.add(fraction);
            }
        });
        assertTrue(seen.stream().anyMatch(fraction -> fraction > 0 && fraction < 0.8), seen.toString());
        assertTrue(seen.stream().anyMatch(fraction -> fraction >= 0.8 && fraction <= 1), seen.toString());
    }

    @Test
    void aProjectFileCannotChooseTheProgramButItsUserCan() throws Exception {
        Path ran = folder.resolve("ran");
        Path program = script("touch '" + ran + "'; exec nec2c \"$@\"");
        Path project = Files.writeString(
                folder.resolve("foreign.parray"),
                Files.readString(example())
                        .replace(
                                "<solver id=\"fast\"/>",
                                "<solver id=\"nec\"><setting key=\"nec2c\" value=\"" + program + "\"/></solver>"));
        Outcome foreign = Cli.run("solve", project, "--step", "90").assertSuccess();
        assertTrue(foreign.err().contains("which you have not entered yourself"), foreign.err());
        assertFalse(Files.exists(ran));

        Cli.run("solve", project, "--step", "90", "--set", "nec2c=" + program).assertSuccess();
        assertTrue(Files.deleteIfExists(ran));
        // A stiff source, for with 50 Ω nec rightly warns that the loop carries only a part of the current.
        assertEquals(
                "",
                Cli.run("solve", project, "--step", "90", "--set", "resistance=2000")
                        .assertSuccess()
                        .err());
        assertTrue(Files.exists(ran));
    }

    @ParameterizedTest
    @CsvSource({
        "segments=15, radius=0.04mm, shorter than two wire radii",
        "segments=1, band=60GHz, more than a tenth of the wavelength",
        "radius=0.12mm, band=90GHz, is not thin",
        "radius=0mm, band=5GHz, lies above the band"
    })
    void limitsGiveWarnings(String one, String other, String words) throws Exception {
        List<String> warnings =
                solve("nec", single(loop(SIDE), monocycle(20e-12)), one, other).warnings();
        assertTrue(warnings.toString().contains(words), warnings.toString());
    }

    @Test
    void closeWiresGiveAWarningAndTouchingOnesAreRefused() throws Exception {
        Problem pair = line(dipole(0.01), 2, 3e-4, BEAM, monocycle(1e-9));
        assertTrue(solve("nec", pair, "radius=0.1mm").warnings().toString().contains("several radii"));
        assertFailure("wire 1 of element 1 and wire 1 of element 2 are 0.3 mm apart", pair, "radius=0.2mm");
    }

    @Test
    void problemsPastTheLimitsAreRefusedBeforeAnyRun() throws Exception {
        String never = "nec2c=" + folder.resolve("absent");
        assertFailure("at most 2000", line(loop(SIDE), 200, 0.01, BEAM, monocycle(1e-9)), never);
        assertFailure("8192 frequencies", line(loop(SIDE), 2, 1e4, BEAM, monocycle(1e-9)), never);
        var endless = new Train(monocycle(1e-9).pulse(), List.of(new Train.Firing(0, 1), new Train.Firing(1, 1)));
        assertFailure("The train lasts", single(loop(SIDE), endless), never);
    }

    private static Path example() {
        return Checkout.example("single-rhombus");
    }

    private static void assertFailure(String words, Problem problem, String setting) {
        String message = assertThrows(SolverException.class, () -> solve("nec", problem, setting))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    private Path script(String commands) throws Exception {
        Path script = Files.writeString(folder.resolve("my nec; $x"), "#!/bin/sh\n" + commands + "\n");
        return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    /** Leaves a file that is named after its process and holds its folder, and then waits. */
    private Path sleeper() throws Exception {
        return script("pwd >'%1$s/'$$; mv '%1$s/'$$ '%1$s/'$$.pid; exec sleep 100".formatted(folder));
    }

    private List<File> started() {
        return List.of(folder.toFile().listFiles((_, name) -> name.endsWith(".pid")));
    }

    private void assertNothingLeft() throws Exception {
        assertFalse(started().isEmpty());
        for (var file : started()) {
            assertTrue(ProcessHandle.of(Long.parseLong(file.getName().replace(".pid", "")))
                    .isEmpty());
            assertFalse(Files.exists(Path.of(Files.readString(file.toPath()).strip())));
        }
    }
}
