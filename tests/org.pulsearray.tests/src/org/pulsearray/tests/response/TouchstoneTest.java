package org.pulsearray.tests.response;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModulatedPulse;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.tables.NetworkSamples;
import org.pulsearray.tests.Cli;

/**
 * The network is 50 Ω in series and then 100 Ω across. Between R1 and R2 its S21 is 2 √(R1 R2) / (1.5 R2 + 50 + R1 R2 /
 * 100 + R1), from its chain matrix: 0.5 at 50 Ω, where S11 is 0.25 and S22 is 0.
 */
class TouchstoneTest {
    private static final String SECOND =
            "[Version] 2.0\n# MHz %s RI R 50\n[Number of Ports] 2\n[Number of Frequencies] 1\n";

    private ImportFolder folder;

    @BeforeEach
    void useFolder(@TempDir Path path) {
        folder = new ImportFolder(path);
    }

    static Stream<String> forms() {
        String ordered = "[Two-Port Data Order] %s\n[Network Data]\n3000 %s\n[End]\n";
        return Stream.of(
                "#\n3 .25 0 .5 0 .5 0 0 0\n! noise\n1 .7 .64 69 .38\n",
                "\ufeff! é\r\n# r 50 hz db s ! a remark\r\n3e9 -12.0412 0 -6.0206 360\r\n -6.0206 0 -300 0 ! "
                        + "wrapped\r\n",
                "# kHz Z RI R 50\n3e6 3 0 2 0 2 0 2 0",
                "# GHz Y MA R 50\n3 1 0 1 180 1 180 1.5 0\n",
                "# GHz H RI R 50\n3 1 0 -1 0 1 0 .5 0\n",
                SECOND.formatted("S") + ordered.formatted("12_21", ".25 0 .01 0 .5 0 0 0"),
                SECOND.formatted("S")
                        + ordered.formatted("21_12", ".25 0 .5 0 .01 0 0 0")
                                .replace("[End]", "[Noise Data]\n4000 .7 .64 69 19"),
                SECOND.formatted("Z") + "[Matrix Format] Lower\n[Network Data]\n3000 150 0\n100 0 100 0\n",
                SECOND.formatted("Y") + "[Reference]\n50\n50\n"
                        + ordered.formatted("12_21", ".02 0 -.02 0 -.02 0 .03 0"),
                SECOND.formatted("G") + ordered.formatted("21_12", ".00666667 0 .666667 0 -.666667 0 33.3333 0"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameTransfer(String text) throws Exception {
        assertEquals(0.5, transfer(folder.write("feed.gz", text)), 1e-5);
    }

    @Test
    void otherReferencesAreKeptOrChanged() throws Exception {
        Path usual = folder.write("a.s2p", "# GHz S RI R 50\n3 .25 0 .5 0 .5 0 0 0\n");
        assertEquals(200.0 / 400, transfer(usual, "--feed-impedance", "100ohm"), 1e-6);
        assertEquals(150 / 293.75, transfer(usual, "--feed-impedance", "75"), 1e-6);
        Path unequal = folder.write(
                "b.ts", SECOND.formatted("Z") + "[Reference] 25 100\n[Matrix Format] Upper\n3000 150 0 100 0 100 0");
        assertEquals(100.0 / 250, transfer(unequal), 1e-6);
        Path modal = folder.write(
                "c.s2p", "# GHz S RI R 50\n3 0 0 .5 0 .5 0 -.25 0\n! Gamma 0 1 0 1\n! Port Impedance100 0\n! 100 0\n");
        folder.run("--feed", modal).assertRefused("own impedances", "--feed-impedance");
        assertEquals(150 / 293.75, transfer(modal, "--feed-impedance", "75ohm"), 1e-6);
    }

    @Test
    void aCableThatIsEarlyGetsAWarning() throws Exception {
        Path early = folder.write(
                "a.s2p",
                "# GHz S MA\n"
                        + IntStream.rangeClosed(0, 100)
                                .mapToObj(k -> k / 5.0 + " 0 0 1 " + 36 * k + " 1 0 0 0\n")
                                .collect(Collectors.joining()));
        assertTrue(folder.run("--feed", early).assertSuccess().err().contains("negative group delay, -500 ps"));
        assertEquals(
                "",
                folder.run("--feed", early, "--feed-time-convention", "minus")
                        .assertSuccess()
                        .err());
    }

    @Test
    void thePulseIsPutInThePassBand() throws Exception {
        Path filter = folder.write(
                "a.s2p",
                "# GHz S DB\n"
                        + IntStream.rangeClosed(1, 20)
                                .mapToObj(k -> k + " 0 0 " + (k < 4 || k > 6 ? -40 : 0) + " 0 0 0 0 0\n")
                                .collect(Collectors.joining()));
        assertEquals(
                5e9,
                ((ModulatedPulse)
                                folder.design("--feed", filter).getExcitation().getPulse())
                        .getFrequency());
    }

    @Test
    void aCoarseStepMattersOnlyBetweenTheFrequencies() throws Exception {
        folder.run(
                        "--layout",
                        "single",
                        "--feed",
                        folder.write("a.s2p", "#\n1 0 0 1 0 0 0 0 0\n2 0 0 .2 0 0 0 0 0\n3 0 0 1 0 0 0 0 0\n"))
                .assertSuccess();
        assertEquals(
                "",
                Cli.run("solve", folder.project(), "--frequency", "2GHz", "--step", 30)
                        .assertSuccess()
                        .err());
        assertTrue(Cli.run("solve", folder.project(), "--frequency", "2.5GHz", "--step", 30)
                .err()
                .contains("frequency step"));
    }

    @Test
    void whatIsNoTwoPortIsRefused() throws Exception {
        folder.run("--feed", folder.write("a.s1p", "#\n1 1 0\n2 1 0\n3 1 0\n")).assertRefused("1 port,");
        folder.run("--feed", folder.write("a", "#\n1 1 0\n2 1 0\n3 1 0\n")).assertRefused("two-port");
        folder.run("--feed", folder.write("b", "#\n2 0 0 1 0 1 0 0 0\n1 0 0 1 0 1 0 0 0\n"))
                .assertRefused("line 3", "does not rise");
        folder.run("--feed", folder.write("c", SECOND.formatted("S") + "1 0 0 1 0 1 0 0 0"))
                .assertRefused("[Two-Port Data Order]");
        folder.run("--feed", folder.write("empty", "")).assertRefused("is empty");
        folder.run("--feed", folder.write("d", "1,2\n3,4\n")).assertRefused("no Touchstone file");
        folder.run("--response", folder.write("e", "# GHz S MA R 50\n1 0 0 1 0 1 0 0 0\n"))
                .assertRefused("feed network");
    }

    private double transfer(Path file, Object... flags) throws InputException {
        Design design = folder.design(
                Stream.concat(Stream.of("--feed", file), Stream.of(flags)).toArray());
        NetworkSamples samples =
                NetworkSamples.unpack(design.getFeedNetwork().getTable().getData());
        assertArrayEquals(new double[] {3e9}, samples.frequencies());
        assertEquals(0, samples.transfer()[1], 1e-6);
        return samples.transfer()[0];
    }
}
