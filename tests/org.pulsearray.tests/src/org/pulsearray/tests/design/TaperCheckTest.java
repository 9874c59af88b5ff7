package org.pulsearray.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.design.DesignCheck;
import org.pulsearray.model.Design;
import org.pulsearray.model.GridLayout;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.results.metrics.Metric;
import org.pulsearray.results.metrics.MetricOptions;
import org.pulsearray.results.metrics.Metrics;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;

/** The estimate is held against the sidelobe levels that the solver and the search over the sphere find. */
class TaperCheckTest {
    private static final Pattern LEVELS = Pattern.compile("from about (\\S+) to (\\S+) dB");
    private static final String ONE_PULSE = "<excitation count='1'><gaussianMonocycle sigma='30 ps'/></excitation>";

    @Test
    void thePapersArrayIsToldOfItsGratingLobe() throws Exception {
        Design design = Designs.of("<steering/><taylorTaper/>");
        Finding finding = DesignCheck.of(design).getFirst();
        assertSame(design.getTaper(), finding.part());
        assertFalse(finding.isError());
        // The paper's sidelobe is 6.49 dB against 10.77 dB, along the line, which is c·R / 2 from element to element.
        assertTrue(finding.message().contains("from about -4.3 to"), finding.message());
        assertTrue(finding.message().contains("elements 2 apart are one period of 500 ps"), finding.message());
    }

    @Test
    void theTutorialsDenseArrayGainsFromItsTaper() throws Exception {
        Design design = Designs.of("<linearLayout count='32' spacing='5 mm'/><steering theta='30'/><hammingTaper/>");
        assertEquals(List.of(), DesignCheck.of(design));
        double before = solvedLevel(untapered(design));
        double after = solvedLevel(design);
        assertTrue(after < before - 3);
        String tutorial = Files.readString(Checkout.root().resolve("docs/tutorial.md"));
        assertTrue(tutorial.contains(String.format(Locale.ROOT, "falls from −%.2f to −%.2f dB", -before, -after)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<steering theta='30'/><hammingTaper/>",
                "<steering/><taylorTaper/>",
                "<dipole length='2 mm' axis='x'/><hammingTaper/>"
                        + "<rectangularLayout rows='8' columns='8' rowSpacing='60 mm' columnSpacing='60 mm'/>"
            })
    void theAdvisedSpacingMakesTheTaperHelp(String tags) throws Exception {
        Design design = Designs.of(tags);
        String message = DesignCheck.of(design).getFirst().message();
        double spacing = Quantity.LENGTH.parse(message.replaceFirst(".*a spacing of (.*)\\.$", "$1"));
        if (design.getLayout() instanceof GridLayout grid) {
            grid.setRowSpacing(spacing);
            grid.setColumnSpacing(spacing);
        } else {
            ((LinearLayout) design.getLayout()).setSpacing(spacing);
        }
        assertEquals(List.of(), DesignCheck.of(design));
        double before = solvedLevel(untapered(design));
        // A pattern with no sidelobe left has no level.
        assertTrue(before < 0 && !(solvedLevel(design) > before - 0.7));
    }

    static Stream<String> designs() {
        var designs = new ArrayList<String>();
        for (String spacing : List.of("10", "20", "30", "75")) {
            String line = "<linearLayout count='12' spacing='" + spacing + " mm'/>";
            String grid = " rows='5' columns='6' rowSpacing='" + spacing + " mm' columnSpacing='" + spacing + " mm'/>";
            designs.add(line + "<steering/><taylorTaper/>");
            designs.add(line + "<steering theta='40'/><hannTaper/>" + ONE_PULSE);
            designs.add(line + "<dipole/><chebyshevTaper/><excitation count='7'><monocycle/>"
                    + "<prbsCode order='3' modulation='bipolar'/></excitation>");
            designs.add(line + "<steering theta='60'/><hammingTaper/>"
                    + "<excitation count='1'><modulatedPulse rise='300 ps'/></excitation>");
            designs.add("<dipole axis='x'/><rectangularLayout" + grid + "<steering theta='25' phi='45'/><taylorTaper/>"
                    + ONE_PULSE);
            designs.add("<triangularLayout" + grid + "<hammingTaper/>");
        }
        return designs.stream();
    }

    @ParameterizedTest
    @MethodSource("designs")
    void itWarnsWhereTheSolvedSidelobesRiseAndNowhereElse(String tags) throws Exception {
        Design design = Designs.of(tags);
        double before = solvedLevel(untapered(design));
        double after = solvedLevel(design);
        String findings = DesignCheck.of(design).toString();
        if (!findings.contains("raises the sidelobe level")) {
            assertFalse(after > before + 0.3, before + " to " + after);
            return;
        }
        assertTrue(after > before, before + " to " + after);
        Matcher said = LEVELS.matcher(findings);
        assertEquals(design.getLayout() instanceof LinearLayout, said.find());
        if (said.hasMatch()) {
            assertEquals(before, Double.parseDouble(said.group(1)), 0.3);
            assertEquals(after, Double.parseDouble(said.group(2)), 0.3);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<override site='3' delay='80 ps'/>",
                "<override site='3' offset='0 0 9 mm'/>",
                "<override site='3' normal='z'/>",
                "<linearLayout count='100000'/>"
            })
    void itSaysNothingOfWhatItCannotEstimate(String tags) throws Exception {
        assertEquals(List.of(), DesignCheck.of(Designs.of(tags + "<hammingTaper/>")));
    }

    @Test
    void theCommandLineSaysIt(@TempDir Path folder) {
        Path file = folder.resolve("sparse.parray");
        Cli.run("new", file, "--taper", "taylor").assertSuccess();
        assertTrue(Cli.run("solve", file).assertSuccess().err().contains("The taper raises the sidelobe level"));
    }

    private static Design untapered(Design design) {
        Design plain = EcoreUtil.copy(design);
        plain.setTaper(ModelFactory.eINSTANCE.createUniformTaper());
        return plain;
    }

    private static double solvedLevel(Design design) throws Exception {
        CheckedSolution solution = CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE);
        return Metrics.measure(solution, MetricOptions.of(design).only(Metric.SIDELOBE_LEVEL), Monitor.NONE)
                .get(Metric.SIDELOBE_LEVEL);
    }
}
