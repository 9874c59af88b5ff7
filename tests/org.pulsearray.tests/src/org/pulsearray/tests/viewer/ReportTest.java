package org.pulsearray.tests.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.w3c.dom.Element;

class ReportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Imported  | Imported pattern Normal +y Roll 25° dipole.ffs: … Ground Perfect conductor … Two-port pad.s2p:
            Embedded  | Embedded patterns Phases refer to Each element's position … 2 weak.ffd:
            Isotropic | Element Isotropic Normal +z Effective length 2 mm
            Cosine    | Element Cosine Normal +z Exponent q 1.5 Effective length 3 mm
            """)
    void itDescribesEachKindOfElement(String design, String words) throws Exception {
        String cards = text(report(Checkout.data("formats/format-2.parray"), "--design", design), "section");
        assertTrue(Stream.of(words.split(" … ")).allMatch(cards::contains), cards);
        assertFalse(cards.matches(".*\\b(true|false|null)\\b.*"), cards);
    }

    /** Hamming's window on three elements is 0.08, 1, 0.08, whose efficiency is 1.16² / (3 · 1.0128). */
    @Test
    void itShowsTheTaper() throws Exception {
        Path file = folder.resolve("grid.parray");
        Cli.run(
                        "new",
                        file,
                        "--layout",
                        "rectangular",
                        "--rows",
                        3,
                        "--columns",
                        3,
                        "--spacing",
                        "10mm",
                        "--taper",
                        "hamming",
                        "--steer",
                        "30,0",
                        "--pulses",
                        1)
                .assertSuccess();
        String html = report(file);
        String cards = text(html, "section");
        assertTrue(cards.contains("At the origin The middle Extent 20 mm in x 20 mm in y"), cards);
        assertTrue(cards.contains("Taper Hamming Least weight 0.006 Efficiency 19.6 %"), cards);
        // The middle is 10 mm · sin 30° / c behind the first column.
        assertTrue(text(html, "details").contains("2,2 0.000 0.000 0.000 1.0000 16.68"));

        var dots = DrawingTest.elements(html, "figure").getFirst().getElementsByTagName("polygon");
        double[] widths = IntStream.range(1, dots.getLength())
                .mapToDouble(i -> width((Element) dots.item(i)))
                .toArray();
        assertEquals(9, widths.length);
        assertEquals(0.08, Math.pow(widths[1] / widths[4], 2), 0.002);
    }

    @Test
    void listsAndOptionalAttributesAreReadFromTheMetamodel() throws Exception {
        Path file = folder.resolve("rings.parray");
        Files.writeString(file, """
                <pulsearray format="1"><design>
                  <polygonLoop sides="5" roll="10 deg"/>
                  <concentricLayout rotation="15 deg" faceOutward="true">
                    <ring count="3" radius="20 mm"/>
                  </concentricLayout>
                  <excitation count="2">
                    <monocycle/><bitCode bits="10" modulation="pulse-position" shift="70 ps"/>
                  </excitation>
                  <override site="1,2" weight="-0.5"/><override site="1,3" off="true"/>
                </design></pulsearray>""");
        String html = report(file);
        String cards = text(html, "section");
        for (String words : List.of(
                "Roll 10° Sides 5",
                "Rotation 15° Centre element Yes Face outward Yes",
                "No. Elements Radius First element at 1 3 20 mm 0°",
                "Modulation Pulse position Shift of a 1 70 ps Bits 10",
                "Site Weight Switched off 1,2 −0.5 No 1,3 1 Yes")) {
            assertTrue(cards.contains(words), words + " in " + cards);
        }
        assertTrue(html.contains(">Negative weight<") && html.contains(">Not driven<"));
    }

    private String report(Path project, String... flags) throws Exception {
        Path page = folder.resolve("report.html");
        var arguments = new ArrayList<Object>(List.of("report", project, "--out", page, "--step", 30));
        arguments.addAll(List.of(flags));
        Cli.run(arguments.toArray()).assertSuccess();
        return Files.readString(page);
    }

    private static String text(String html, String tag) throws Exception {
        return DrawingTest.elements(html, tag).stream()
                .map(Element::getTextContent)
                .collect(Collectors.joining(" "))
                .replaceAll("\\s+", " ");
    }

    private static double width(Element polygon) {
        String[] points = polygon.getAttribute("points").split(" ");
        var across = IntStream.range(0, points.length / 2)
                .mapToDouble(i -> Double.parseDouble(points[2 * i]))
                .summaryStatistics();
        return across.getMax() - across.getMin();
    }
}
