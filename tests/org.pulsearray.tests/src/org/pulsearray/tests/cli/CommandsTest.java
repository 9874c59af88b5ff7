package org.pulsearray.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;

class CommandsTest {
    private static final Path PAPER = Checkout.example("line8-broadside-upright");

    @TempDir
    Path folder;

    @Test
    void newWithNoFlagsWritesThePapersArrayOnce() throws IOException {
        create("").assertSuccess();
        assertTrue(Cli.run("solve", file()).assertSuccess().out().contains("10.77 dB"));

        String before = Files.readString(file());
        create("--count 3").assertRefused("exists already", "--force");
        assertEquals(before, Files.readString(file()));
        create("--count 3 --force").assertSuccess();
        assertTrue(Files.readString(file()).contains("count=\"3\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --element dipole --length 4mm --axis -1,0,0           | <dipole length="4 mm" axis="-1 0 0"/>
            --element polygon --sides 6 --loop-radius 0,5mm       | sides="6" radius="0.5 mm"
            --element polyline --vertex 0,0,0 --vertex 0,1,2mm    | <vertex position="0 1 2 mm"/>
            --layout triangular --rows 2 --columns 3 --spacing 2cm | columns="3" rowSpacing="17.320508
            --layout ring --count 6 --radius 5cm --face-outward   | radius="50 mm" faceOutward="true"
            --layout concentric --ring 6:3cm --ring 12:6cm        | <ring count="12" radius="60 mm"
            --layout sunflower --count 20 --origin 0,0,2m         | origin="0 0 2 m"
            --pulse modulated --frequency 4GHz --rise 0.3ns       | rise="300 ps" power="5" frequency="4 GHz"
            --pulse gaussian-doublet --sigma 50ps                 | <gaussianDoublet sigma="50 ps"/>
            --code prbs5 --modulation bipolar                     | <excitation count="31"
            --code 1011001 --amplitude 20mA                       | count="7" period="500 ps" amplitude="20 mA"
            --steer 30deg,-45 --quantum 5ps                       | theta="30 deg" phi="-45 deg" quantum="5 ps"
            --taper taylor --attenuation 35dB --nbar 5            | <taylorTaper attenuation="35 dB" nbar="5"/>
            --set accuracy=high                                   | <setting key="accuracy" value="high"/>
            """)
    void flagsReachTheFile(String flags, String expected) throws IOException {
        create(flags).assertSuccess();
        assertTrue(Files.readString(file()).contains(expected), Files.readString(file()));
        Cli.run("validate", file()).assertSuccess();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --side 75                    | --side: "75" has no unit
            --side 75ps                  | is a time, but a length is needed
            --side 0mm                   | --side: The side is 0 mm
            --rise NaN                   | --rise: "NaN" is not a time
            --pulses 5000                | to 4,096
            --element horn               | dipole, isotropic, polygon, polyline, rhombus
            --element dipole --side 1mm  | --side does not apply to a dipole
            --steer 30                   | not two angles
            --steer 200,0                | not the elevation
            --modulation bipolar         | Add --code
            --code 000                   | nothing radiates
            --solver quick               | --solver: The solver "quick" is not installed
            --set accuracy=great         | --set: In accuracy
            --colour red                 | Unknown option
            """)
    void badFlagsAreNamedAndNothingIsWritten(String flags, String expected) {
        create(flags).assertRefused(expected);
        assertFalse(Files.exists(file()));
    }

    @Test
    void theGridRunsFromPoleToPoleAndStopsShortOf360() throws IOException {
        Cli.run("solve", Checkout.example("line8-broadside-flat"), "--step", "45", "--out", folder.resolve("a/b"))
                .assertSuccess();
        List<String> lines = Files.readAllLines(folder.resolve("a/b/pattern.csv"));
        assertEquals(1 + 5 * 8, lines.size());
        assertTrue(lines.get(1).startsWith("0,0,") && lines.get(1).contains("NaN"), lines.get(1));
        assertTrue(lines.getLast().startsWith("180,315,"), lines.getLast());
    }

    @Test
    void errorsInAFileNameItsLine() throws IOException {
        Files.writeString(
                file(),
                Files.readString(PAPER).replace("count=\"8\"", "count=\"0\"").replace("power=\"5\"", "power=\"1\""));
        Cli.run("validate", file()).assertRefused("a.parray, line 5: ", "a.parray, line 7: ");
        Cli.run("solve", file()).assertRefused("a.parray, line 5: ", "linear layout: The count is 0");
    }

    @Test
    void badUsageExitsWithTwo() {
        Cli.run("solve", file()).assertRefused("a.parray", "no such file");
        Cli.run("solve", folder).assertRefused("cannot be read");
        Cli.run("solve", PAPER, "--design", "Other").assertRefused("no design \"Other\"", "Broadside, upright");
        Cli.run("solve", PAPER, "--step", "0.001").assertRefused("--step");
        Cli.run("solve", PAPER, "--threads", "0").assertRefused("--threads");
        Cli.run("solve", PAPER, "--out", PAPER).assertRefused("is a file");
        Cli.run("slove", PAPER).assertRefused("\"slove\" is not a command", "solve, validate");
        Cli.run("--debug").assertRefused("--help");
        assertTrue(Cli.run("solve", file(), "--debug").err().contains("\tat "));
    }

    @Test
    void aFailedWriteExitsWithOne() throws IOException {
        Outcome outcome = Cli.run("new", Files.createFile(file()).resolve("b.parray"));
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains("cannot be written"), outcome.err());
    }

    @Test
    void describesItself() {
        assertEquals(
                "PulseArray 1.0.0", Cli.run("--version").assertSuccess().out().strip());
        assertTrue(Cli.run("--help").assertSuccess().out().contains("validate"));
        assertTrue(Cli.run("new", "--help").assertSuccess().out().contains("--steer"));
        String solvers = Cli.run("solvers").assertSuccess().out();
        assertTrue(solvers.contains("reference") && solvers.contains("--set accuracy="), solvers);
    }

    @Test
    void everyExampleIsValidWithNoWarning() throws IOException {
        try (var files = Files.newDirectoryStream(PAPER.getParent(), "*.parray")) {
            for (Path example : files) {
                assertEquals("", Cli.run("validate", example).assertSuccess().err());
            }
        }
    }

    private Path file() {
        return folder.resolve("a.parray");
    }

    private Outcome create(String flags) {
        Stream<String> words = Stream.of(flags.split(" ")).filter(word -> !word.isEmpty());
        return Cli.run(Stream.concat(Stream.of("new", file()), words).toArray());
    }

    @Test
    void newAdvisesAFullWaveSolverOnlyWhereThereIsNone() {
        Path file = folder.resolve("large.parray");
        assertTrue(Cli.run("new", file, "--side", "10mm").assertSuccess().err().contains("full-wave"));
        assertEquals(
                "",
                Cli.run("new", file, "--force", "--side", "10mm", "--solver", "nec")
                        .assertSuccess()
                        .err());
    }
}
