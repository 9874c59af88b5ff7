package org.pulsearray.tests.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.tests.response.ClosedFormAntenna.assertHeldBy;
import static org.pulsearray.tests.response.PatternTexts.USUAL;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.model.Design;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.Entry;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.PhaseReference;
import org.pulsearray.model.SingleLayout;
import org.pulsearray.model.units.Triple;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;

/** What {@code new} makes of imported elements: their ports, their layout and their pulse. */
class ResponseFlagsTest {
    private static final String SOURCE = """
            <Source name="%s"><Filename> %s </Filename><ReferenceLocation>%s</ReferenceLocation><PowerInfo>
            <Power Freq='3GHz'><IncidentPower> %4$s </IncidentPower></Power>
            <Power Freq='3.2GHz'><IncidentPower>%4$s</IncidentPower></Power>
            <Power Freq='3400MHz'><IncidentPower>%4$s</IncidentPower></Power></PowerInfo></Source>""";
    private static final String PORT = """
            "%s": {"file_name": "%s", "location": [%s],
            "incident_power": {"3000000000.0": %4$s, "3200000000.0": %4$s, "3400000000.0": "%4$s"}}""";

    private ImportFolder folder;

    @BeforeEach
    void useFolder(@TempDir Path path) {
        folder = new ImportFolder(path);
    }

    static Stream<String> portLists() {
        return Stream.of(
                "Source Name  File Name X Y Z\nA[1, 1] feed:1 one -1.2e-01 0 0\nA[1, 2] feed:1 two 4.0e-02 0.01 "
                        + "7.6e-04 \n",
                "<?xml version='1.0'?><Antenna><ElementPatterns>" + SOURCE.formatted("z", "one.ffd", "-0.12,0,0", 2)
                        + SOURCE.formatted("a", "C:\\runs\\two.ffd", " 0.04, 0.01, 0.00076", 2)
                        + "</ElementPatterns></Antenna>",
                "{\"element_pattern\": {" + PORT.formatted("z", "one.ffd", "\"-0.12\", \"0\", \"0\"", 2) + ", "
                        + PORT.formatted("a", "two.ffd", "0.04, 0.01, 0.00076", 2) + "}}");
    }

    @ParameterizedTest
    @MethodSource("portLists")
    void hfsssListGivesPortsPositionsAndPowers(String text) throws Exception {
        Path list = folder.write("list.gz", text);
        folder.write("one.ffd", USUAL.ffd(2, " ", true));
        folder.run("--embedded", list).assertRefused("of its port 2 is not beside it");
        folder.write("two.ffd.gz", USUAL.ffd(2, " ", true));
        Design design = text.startsWith("Source")
                ? folder.design("--embedded", list, "--incident-power", "2W")
                : folder.design("--embedded", list);
        var element = (EmbeddedElement) design.getElement();
        assertEquals(PhaseReference.ELEMENT, element.getPhaseReference());
        assertEquals(2, element.getPorts().size());
        element.getPorts().forEach(port -> assertHeldBy(port.getTable(), 1e-4));
        assertEquals(
                List.of(new Triple(-0.12, 0, 0), new Triple(0.04, 0.01, 0.00076)),
                ((ListLayout) design.getLayout())
                        .getEntries().stream().map(Entry::getPosition).toList());
        folder.run("--response", list).assertRefused("embedded patterns");
    }

    @Test
    void cstsPortsReferToTheModelsOriginUnlessOverruled() throws Exception {
        Path one = folder.write("one.ffs", USUAL.ffs("0 0 0"));
        Path two = folder.write("two.ffs", USUAL.ffs("0.01 0 0.002"));
        folder.run("--embedded", one, "--embedded", two).assertRefused("--positions");
        var shared = (EmbeddedElement) folder.design("--embedded", one, "--embedded", two, "--count", 2)
                .getElement();
        assertEquals(PhaseReference.ORIGIN, shared.getPhaseReference());
        assertHeldBy(shared.getPorts().getLast().getTable(), 1e-4, new Vector3(0.01, 0, 0.002));
        var own = (EmbeddedElement)
                folder.design("--embedded", one, "--embedded", two, "--count", 2, "--phase-reference", "element")
                        .getElement();
        assertEquals(PhaseReference.ELEMENT, own.getPhaseReference());
        assertHeldBy(own.getPorts().getLast().getTable(), 1e-4);
        Path other = folder.write("other.ffd", USUAL.ffd(1, " ", true));
        folder.run("--embedded", one, "--embedded", other, "--count", 2)
                .assertRefused("--phase-reference origin or element");
        folder.run("--embedded", one, "--embedded", other, "--count", 2, "--phase-reference", "origin")
                .assertRefused("other.ffd", "--incident-power");
    }

    @Test
    void aFolderOfCstsFilesHasItsPortsInTheOrderOfTheirNumbers() throws Exception {
        for (String port : List.of("10", "2")) {
            folder.write(
                    "all/ff (f=3GHz) [" + port + "].txt",
                    USUAL.cst(3e9, "Grlz", "dBi", port.equals("2") ? "Theta" : "Left"));
        }
        Path all = folder.path().resolve("all");
        var element =
                (EmbeddedElement) folder.design("--embedded", all, "--count", 2).getElement();
        assertEquals(
                "ff (f=3GHz) [10].txt", element.getPorts().getLast().getTable().getSource());
        folder.run("--response", all).assertRefused("--pattern-part 2 or 10");
        assertEquals(
                "ff (f=3GHz) [2].txt", folder.pattern(all, "--pattern-part", 2).getSource());
    }

    @Test
    void anImportedElementStartsAloneWithAPulseInItsBand() throws Exception {
        Path file = Checkout.data("cases/imported-ffs/element.ffs.gz");
        Outcome outcome = folder.run("--response", file).assertSuccess();
        assertEquals("", outcome.err());
        assertTrue(outcome.out().contains("modulated at 6.5 GHz"), outcome.out());
        Design design = folder.design("--response", file);
        assertInstanceOf(SingleLayout.class, design.getLayout());
        assertEquals(new Triple(0, 0, 1), ((ImportedElement) design.getElement()).getNormal());
        Pulse pulse = Pulses.of(design.getExcitation().getPulse());
        for (double edge : new double[] {3e9, 10e9}) {
            assertEquals(
                    0,
                    pulse.spectrum(2 * Math.PI * edge).magnitude()
                            / pulse.spectrum(2 * Math.PI * 6.5e9).magnitude(),
                    0.02);
        }
        assertEquals(0, pulse.value(design.getExcitation().getPeriod()), 1e-4);
        assertTrue(folder.run("--response", file, "--pulse", "monocycle")
                .assertSuccess()
                .err()
                .contains("outside"));
    }

    @Test
    void idealElementsHaveTheirTextbookDirectivities() throws Exception {
        assertEquals(0, peak("--element", "isotropic", "--layout", "single"), 0.01);
        assertEquals(10 * Math.log10(10), peak("--element", "cosine", "--exponent", 2, "--layout", "single"), 0.01);
        folder.run("--element", "isotropic", "--exponent", 2)
                .assertRefused("--exponent does not apply to an isotropic");
        folder.run("--port-impedance", "50ohm").assertRefused("--response or --embedded");
        folder.run("--response", "a", "--element", "dipole").assertRefused("cannot be used together");
    }

    private double peak(Object... flags) throws IOException {
        folder.run(flags).assertSuccess();
        Cli.run("solve", folder.project(), "--step", 30, "--out", folder.path()).assertSuccess();
        return JsonParser.parseString(Files.readString(folder.path().resolve("summary.json")))
                .getAsJsonObject()
                .get("peak_directivity_dB")
                .getAsDouble();
    }
}
