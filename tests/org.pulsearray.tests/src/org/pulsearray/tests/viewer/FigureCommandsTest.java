package org.pulsearray.tests.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Plotted;
import org.pulsearray.tests.Product;
import org.w3c.dom.Element;

class FigureCommandsTest {
    private static final Path SINGLE = Checkout.example("single-rhombus");

    @TempDir
    Path folder;

    @Test
    void aReportStandsAloneAndKeepsNamesAsText() throws Exception {
        String name = "<script>alert(1)</script> & \"co\"";
        Path project = folder.resolve("named.parray");
        Files.writeString(
                project,
                Files.readString(Checkout.example("coded-train"))
                        .replace("Coded train", "&lt;script>alert(1)&lt;/script> &amp; &quot;co&quot;")
                        .replace("count=\"31\"", "count=\"4\"")
                        .replace("count=\"8\"", "count=\"2\""));
        Cli.run("report", project, "--out", folder.resolve("report.html"), "--step", "10")
                .assertSuccess();
        String html = Files.readString(folder.resolve("report.html"));
        assertEquals(name, DrawingTest.elements(html, "h1").getFirst().getTextContent());
        assertEquals(List.of(), DrawingTest.elements(html, "script"));
        assertEquals(15, DrawingTest.elements(html, "figure").size());
        assertFalse(html.matches("(?s).*(src=|href=\"(?!data:)|url\\().*"));
        assertTrue(html.contains("<td>74.9481 mm</td>"));
    }

    @Test
    void theProductReportsWithNoDisplay() throws Exception {
        ProcessBuilder command = Product.command(folder, "report", SINGLE, "--out", "a/report.html", "--step", "10");
        command.environment().remove("DISPLAY");
        Product.finish(command).assertSuccess();
        List<String> rows = DrawingTest.elements(Files.readString(folder.resolve("a/report.html")), "tr").stream()
                .map(Element::getTextContent)
                .map(text -> text.strip().replace('\n', ' '))
                .toList();
        assertTrue(rows.contains("Peak directivity 1.76 dB"), rows.toString());
        assertTrue(rows.contains("Signal fidelity, against the second derivative 1.000"), rows.toString());
    }

    @Test
    void theNumbersOfAPlotAreThoseOfTheReference() throws Exception {
        Path table = folder.resolve("cut.csv");
        Cli.run("plot", Checkout.example("line8-broadside-upright"), "--kind", "polar", "--out", table)
                .assertSuccess();
        List<String> lines = Files.readAllLines(table);
        assertEquals("theta_deg,directivity_dB,directional_fidelity", lines.getFirst());
        Plotted.assertCut("line8-broadside-upright", column(lines, 0), column(lines, 1), column(lines, 2));
    }

    private static double[] column(List<String> lines, int index) {
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                .toArray();
    }

    @Test
    void anOverlaidProjectIsInTheLegend() throws Exception {
        Path picture = folder.resolve("both.svg");
        Cli.run("plot", SINGLE, "--overlay", Checkout.example("line8-broadside-flat"), "--out", picture)
                .assertSuccess();
        assertTrue(DrawingTest.elements(Files.readString(picture), "text").stream()
                .anyMatch(text -> text.getTextContent().equals("Broadside, flat (fast)")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.png | --kind cut | .svg, .pdf or .csv",
                "a.svg | --kind pie | time-angle",
                "a.svg | --kind eye | Give the excitation a code",
                "a.svg | --show gain | effective-directivity",
                "a.svg | --kind map --show fidelity,directivity | only one",
                "a.svg | --show fidelity,directivity,peak-field | three units",
                "a.svg | --kind map --phi 10 | --phi does not apply",
                "a.svg | --phi 10 --theta 10 | only one of them",
                "a.svg | --theta 200 | 0° to 180°",
                "a.svg | --range 0 | --range"
            })
    void aPlotThatCannotBeDrawnIsRefused(String file, String flags, String mend) {
        var arguments = new ArrayList<Object>(List.of("plot", SINGLE, "--out", folder.resolve(file)));
        arguments.addAll(List.of(flags.split(" ")));
        Cli.run(arguments.toArray()).assertRefused(mend);
        assertFalse(Files.exists(folder.resolve(file)));
    }

    @Test
    void aReportNeverReplacesItsProject() throws Exception {
        Path project = Files.copy(SINGLE, folder.resolve("mine.parray"));
        Cli.run("report", project, "--out", project).assertRefused("the project itself");
        assertEquals(Files.readString(SINGLE), Files.readString(project));
    }
}
