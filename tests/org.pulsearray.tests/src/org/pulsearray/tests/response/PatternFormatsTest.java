package org.pulsearray.tests.response;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.tests.response.ClosedFormAntenna.FREQUENCIES;
import static org.pulsearray.tests.response.ClosedFormAntenna.assertHeldBy;
import static org.pulsearray.tests.response.PatternTexts.USUAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.tests.Checkout;

/** One closed-form antenna is written in every format and variant, and must come back the same from each. */
class PatternFormatsTest {
    private static final double CLOSE = 1e-4;

    private ImportFolder folder;

    @BeforeEach
    void useFolder(@TempDir Path path) {
        folder = new ImportFolder(path);
    }

    @ParameterizedTest
    @CsvSource({"0,180,0,360", "0,180,-180,150", "0,330,0,180", "-180,150,-90,90", "-180,180,0,360", "-180,180,0,150"})
    void anyRangesAreFolded(int thetaFrom, int thetaTo, int phiFrom, int phiTo) throws Exception {
        var texts = new PatternTexts(thetaFrom, thetaTo, phiFrom, phiTo);
        assertWhole(folder.pattern(folder.write("a", texts.ffs("0 0 0"))));
        assertWhole(folder.pattern(folder.write("b.gz", texts.ffd(0.01, " ", true)), "--incident-power", "10dBm"));
        assertWhole(folder.pattern(folder.write("c", texts.ffe("Realised Gain", false))));
        assertWhole(folder.pattern(folder.write("d", texts.nec(false, 0))));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16,true", "UTF-16LE,false", "windows-1252,false"})
    void encodingsAndLineEndsDoNotMatter(String encoding, boolean dos) throws Exception {
        String mark = encoding.equals("UTF-8") ? "\ufeff" : "";
        for (String text : List.of(
                USUAL.ffs("0 0 0"), USUAL.ffd(1, ";", true), USUAL.ffe("Realized Gain", false), USUAL.nec(true, 0))) {
            Path file = folder.write(
                    "a", (mark + text).replace("\n", dos ? "\r\n" : "\r").getBytes(encoding));
            assertHeldBy(folder.pattern(file), CLOSE);
        }
    }

    @Test
    void hfssTellsNeitherItsDriveNorAlwaysItsFrequency() throws Exception {
        Path file = folder.write("a.ffd", USUAL.ffd(1, ", ", false));
        folder.run("--response", file).assertRefused("names no frequency", "--pattern-frequency");
        assertTrue(folder.run("--response", file, "--pattern-frequency", "3GHz")
                .out()
                .contains("1 W is assumed"));
        PatternTable table = folder.pattern(file, "--pattern-frequency", "3GHz", "--port-impedance", "75ohm");
        assertArrayEquals(new double[] {3e9}, assertHeldBy(table, CLOSE).frequencies());
        assertFalse(table.isDriveKnown());
        String warned = folder.run("--response", file, "--pattern-frequency", "3GHz", "--incident-power", "10mW")
                .assertSuccess()
                .err();
        assertTrue(warned.contains("times its incident power"), warned);
        assertEquals(75, table.getPortImpedance());
    }

    @ParameterizedTest
    @CsvSource({"V,V,Theta", "V,dBV,Left", "Grlz,dBi,Horiz", "Grlz,'',Left"})
    void aCstSeriesIsReadInEveryQuantityAndPair(String quantity, String unit, String pair) throws Exception {
        Path series = series(quantity, unit, pair);
        folder.run("--response", series).assertRefused("has no unit", "--pattern-frequency-unit Hz or");
        assertWhole(
                quantity.equals("V")
                        ? folder.pattern(series, "--pattern-frequency-unit", "ghz", "--incident-power", "500mW")
                        : folder.pattern(series, "--pattern-frequency-unit", "GHz"));
    }

    @Test
    void aCstSeriesThatLacksSomethingSaysSo() throws Exception {
        Path series = series("Dir.", "dBi", "Theta");
        folder.run("--response", series, "--pattern-frequency-unit", "GHz")
                .assertRefused("mismatch", "--mismatch ignore");
        PatternTable table = folder.pattern(series, "--pattern-frequency-unit", "GHz", "--mismatch", "ignore");
        assertHeldBy(table, CLOSE);
        assertFalse(table.isDriveKnown());
        folder.run("--response", series("V", "V", "Cross")).assertRefused("cross/copol", "Theta and Phi");
    }

    @Test
    void fekoNeedsItsRequestAndItsDrive() throws Exception {
        Path file = folder.write("a.ffe", USUAL.ffe("Gain", true));
        folder.run("--response", file).assertRefused("--pattern-part Standard/Other or Standard/Sphere");
        folder.run("--response", file, "--pattern-part", "Standard/Sphere")
                .assertRefused("does not record the drive", "--incident-power");
        assertWhole(folder.pattern(file, "--pattern-part", "Standard/Sphere", "--incident-power", "2W"));
        folder.run("--response", folder.write("b.ffe", USUAL.ffe("RCS", false))).assertRefused("RCS");
    }

    @Test
    void necsRangeIsTakenOutAndItsGroundNeedsNoAnswer() throws Exception {
        assertWhole(folder.pattern(folder.write("a.out", USUAL.nec(true, 12.5))));
        String upper = new PatternTexts(-90, 90, 0, 180).nec(false, 0);
        folder.run("--response", folder.write("b.out", upper)).assertRefused("--rest-of-sphere zero");
        Path grounded = folder.write("c.out", upper.replace("FREE SPACE", "FINITE GROUND - SOMMERFELD SOLUTION"));
        assertEquals(4, assertHeldBy(folder.pattern(grounded), CLOSE).grid().rows());
        folder.run("--response", grounded, "--incident-power", "1W").assertRefused("--incident-power does not apply");
    }

    @ParameterizedTest
    @CsvSource({"split.h5,nf2ff.h5", "complex.h5,nf2ff.h5.gz"})
    void anOpenEmsRunIsDividedByItsDrivenPortsWave(String layout, String name) throws Exception {
        Path file = folder.write("run/" + name, Files.readAllBytes(Checkout.data("openems/" + layout)));
        folder.run("--response", file).assertRefused("port_ut1");
        for (String record : List.of("port_ut1", "port_it1", "port_ut2", "port_it2")) {
            Files.copy(Checkout.data("openems/" + record), file.resolveSibling(record));
        }
        assertWhole(folder.pattern(file.getParent()));
    }

    @Test
    void aTableHasRealAndImaginaryPartsInAnyOrder() throws Exception {
        List<String> lines = new ArrayList<>(
                USUAL.table("", (theta, phi, a, b) -> theta + "," + phi + "," + PatternTexts.parts(a, b, ","))
                        .strip()
                        .lines()
                        .toList());
        Collections.shuffle(lines, new Random(1));
        for (String header : List.of(
                "frequency_GHz,theta_deg,phi_deg,re_Etheta,im_Etheta,re_Ephi,im_Ephi",
                "Freq [GHz],Theta [deg],Phi [deg],re(rETheta) [V],im(rETheta) [V],re(rEPhi) [V],im(rEPhi) [V]",
                "f (GHz),θ,φ,Re(Eθ),Im(Eθ),Re(Eφ),Im(Eφ)",
                "f_GHz,theta,phi,Etheta_real,Etheta_imag,Ephi_real,Ephi_imag")) {
            Path file = folder.write("a.csv.gz", header + "\n" + String.join("\n", lines));
            folder.run("--response", file).assertRefused("--time-convention plus or minus");
            assertWhole(folder.pattern(file, "--time-convention", "plus", "--incident-power", "0.5W"));
        }
    }

    @Test
    void aTableHasGainsAndPhasesAndMayStateItsTimeFactor() throws Exception {
        Function<Phasor, String> polar = value -> PatternTexts.format(
                "%.6f,%.6f",
                10 * Math.log10(4 * Math.PI * Math.pow(value.magnitude(), 2) / 376.730313),
                -PatternTexts.degrees(value));
        String text = USUAL.table(
                "# time factor exp(-iwt)\nfreq,theta,phi,gain_theta_dBi,phase_theta,gain_phi_dBi,phase_phi",
                (theta, phi, a, b) -> theta + "," + phi + "," + polar.apply(a) + "," + polar.apply(b));
        Path file = folder.write("a.csv", text.replace(',', ';').replace('.', ','));
        folder.run("--response", file).assertRefused("--pattern-frequency-unit");
        folder.run("--response", file, "--pattern-frequency-unit", "GHz")
                .assertRefused("phase_theta", "--pattern-angle-unit deg or rad");
        Object[] flags = {"--pattern-frequency-unit", "GHz", "--pattern-angle-unit", "deg"};
        assertWhole(folder.pattern(file, flags));
        String warned = folder.run(
                        Stream.concat(Stream.of(flags), Stream.of("--response", file, "--time-convention", "plus"))
                                .toArray())
                .assertSuccess()
                .err();
        assertTrue(warned.contains("negative group delay, -50"), warned);
    }

    @Test
    void aSectorNeedsTheRestAndCutsAreRefused() throws Exception {
        Path sector = folder.write("a.ffs", new PatternTexts(0, 120, -60, 30).ffs("0 0 0"));
        folder.run("--response", sector).assertRefused("θ from 0° to 120° and φ from 300° to 390°");
        assertEquals(
                4,
                assertHeldBy(folder.pattern(sector, "--rest-of-sphere", "zero"), CLOSE)
                        .grid()
                        .columns());
        folder.run("--response", folder.write("b.ffs", new PatternTexts(-180, 180, 0, 0).ffs("0 0 0")))
                .assertRefused("only cuts");
    }

    @Test
    void aFaultNamesItsPlace() throws Exception {
        String whole = USUAL.ffd(1, " ", true);
        folder.run("--response", folder.write("a", whole.substring(0, whole.lastIndexOf("Frequency"))))
                .assertRefused("ends before frequency 3 of 3");
        folder.run("--response", folder.write("b", whole + "1 2 3 4\n")).assertRefused("line 280", "goes on");
        folder.run("--response", folder.write("c", whole.replaceFirst("(e\\+09\n)\\S+", "$1nan")))
                .assertRefused("line 5", "nan");
        folder.run(
                        "--response",
                        folder.write(
                                "d",
                                whole.replaceFirst("3.2000+e", "3.0e")
                                        .replaceFirst("3.4000+e", "3.0e")
                                        .replaceFirst("(e\\+09\n)\\S+", "$1 99")))
                .assertRefused("twice");
        String holed = USUAL.nec(false, 0).replaceFirst("\n60.00 90.00 .*", "");
        folder.run("--response", folder.write("e", holed)).assertRefused("no sample at θ = 60°, φ = 90° and 3 GHz");
    }

    private Path series(String quantity, String unit, String pair) throws IOException {
        for (double hertz : FREQUENCIES) {
            folder.write(
                    "series/farfield (f=" + hertz / 1e9 + ") [1].txt",
                    new PatternTexts(-180, 150, -90, 90).cst(hertz, quantity, unit, pair));
        }
        return folder.path().resolve("series");
    }

    private static void assertWhole(PatternTable table) {
        FarFieldSamples samples = assertHeldBy(table, CLOSE);
        assertArrayEquals(FREQUENCIES, samples.frequencies());
        assertTrue(samples.grid().isWholeSphere());
        assertEquals(7 * 12, samples.grid().size());
        assertTrue(table.isDriveKnown());
    }
}
