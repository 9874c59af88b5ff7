package org.pulsearray.tests.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.Rhombus;
import org.pulsearray.model.units.Triple;
import org.pulsearray.plot.draw.Viewpoint;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.Layer;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.plot.files.Svg;
import org.pulsearray.plot.results.PatternPlot;
import org.pulsearray.plot.results.PlottedResult;
import org.pulsearray.plot.results.ScreenUnits;
import org.pulsearray.results.Cut;
import org.pulsearray.results.Measure;
import org.pulsearray.results.PatternQuery.Kind;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.results.metrics.Metric;
import org.pulsearray.solver.api.Monitor;

/** Markers, relative levels, the seam and the rim of maps, and the units of the screen. */
class PlotDetailsTest {
    private static final double SIGMA = 30e-12;
    private static final double SPACING = 0.06;

    /**
     * Two short dipoles send the second derivative of a Gaussian, so their energy goes as 1 + ρ, where
     * ρ = (1 − 2y² + y⁴/3) exp(−y²/2) and y is their path difference over √2 c σ. It halves at y² = 3 − √6, and has its
     * sidelobe at y² = 5 + √10. The beam across the ends of the cut and its mirror beam are one.
     */
    @ParameterizedTest
    @CsvSource({"CUT, 1, 0", "POLAR, 1, 0", "CUT, 0, 1"})
    void markersStandWhereTheClosedFormHasThem(Kind kind, double x, double y) throws Exception {
        Figure figure = draw(pair(x, y), kind, Cut.cone(90), PatternPlot.Option.MARKERS, PatternPlot.Option.RELATIVE);
        double unit = Math.sqrt(2) * 299_792_458 * SIGMA / SPACING;
        double edge = Math.toDegrees(Math.asin(unit * Math.sqrt(3 - Math.sqrt(6))));
        double square = 5 + Math.sqrt(10);
        double level = 10 * Math.log10((1 + (1 - 2 * square + square * square / 3) * Math.exp(-square / 2)) / 2);
        var edges = (Layer.Markers) figure.layers().get(1);
        var sidelobe = (Layer.Markers) figure.layers().get(2);
        for (int i = 0; i < 2; i++) {
            assertEquals(edge, offBroadside(edges.x()[i], x, y), 0.005);
            assertEquals(10 * Math.log10(0.5), edges.y()[i], 0.001);
        }
        assertEquals(Math.toDegrees(Math.asin(unit * Math.sqrt(square))), offBroadside(sidelobe.x()[0], x, y), 0.05);
        assertEquals(level, sidelobe.y()[0], 0.003);
        assertEquals(List.of("Width 18.1°", "Sidelobe −2.53 dB"), List.of(edges.label(), sidelobe.label()));
    }

    /** A loop far smaller than its pulse has D = 1.5 sin² of the angle from its normal. */
    @Test
    void aLoopHasNoSidelobeAndAroundItsAxisNoWidth() throws Exception {
        SolvedDesign loop =
                SolvedExamples.solved("single-rhombus", design -> ((Rhombus) design.getElement()).setSide(1e-5));
        assertEquals(
                List.of("Directivity", "Width 90°"),
                labels(draw(loop, Kind.CUT, Cut.cone(90), PatternPlot.Option.MARKERS)));
        assertEquals(
                List.of("Directivity"), labels(draw(loop, Kind.CUT, Cut.greatCircle(90), PatternPlot.Option.MARKERS)));
    }

    @Test
    void aBeamAtZeroAzimuthIsWholeOnTheMap() throws Exception {
        var map = (XyFigure) draw(pair(0, 1), Kind.MAP, Cut.cone(90));
        assertEquals(List.of(-90.0, 270.0), List.of(map.x().from(), map.x().to()));
        BufferedImage image = image(map);
        int equator = image.getHeight() / 2;
        int beam = image.getWidth() / 4;
        assertTrue(green(image, beam, equator) > 200);
        for (int offset = 0; offset < beam; offset += 7) {
            assertEquals(green(image, beam + offset, equator), green(image, beam - 1 - offset, equator), 8.0);
        }
    }

    @Test
    void theRimOfACoarseDiscIsACircle() throws Exception {
        BufferedImage image = image(draw(pair(0, 1), Kind.UV, Cut.cone(90)));
        double radius = image.getWidth() / 2.0;
        for (int x = 0; x < image.getWidth(); x++) {
            for (int y = 0; y < image.getHeight(); y++) {
                double beyond = Math.hypot(x + 0.5 - radius, y + 0.5 - radius) - radius;
                if (Math.abs(beyond) > 1) {
                    assertEquals(beyond > 0 ? 0 : 255, image.getRGB(x, y) >>> 24);
                }
            }
        }
    }

    @Test
    void theKeyOfAnInnerBandIsAsDarkAsTwoBands() throws Exception {
        double[] ends = {0, 1};
        var axis = new Axis("", "", 0, 1);
        var figure = new XyFigure(
                "",
                axis,
                axis,
                List.of(
                        new Layer.Band("Outer", ColourRole.TEXT, ends, ends, ends),
                        new Layer.Band("Inner", ColourRole.TEXT, ends, ends, ends)));
        double[] opacities = DrawingTest.elements(Svg.of(figure, Viewpoint.HOME), "polygon").stream()
                .filter(shape -> shape.hasAttribute("opacity"))
                .mapToDouble(shape -> Double.parseDouble(shape.getAttribute("opacity")))
                .toArray();
        assertEquals(opacities[0], opacities[2]);
        assertEquals(1 - (1 - opacities[0]) * (1 - opacities[1]), opacities[3], 0.01);
    }

    @Test
    void theScreenHasItsOwnUnits() {
        assertEquals("3.860 nJ", ScreenUnits.display(Metric.RADIATED_ENERGY, 3.8596e-9));
        assertEquals("10.77 dBi", ScreenUnits.display(Metric.PEAK_DIRECTIVITY, 10.77));
        assertEquals("−4.28 dB", ScreenUnits.display(Metric.SIDELOBE_LEVEL, -4.28));
        assertEquals("–", ScreenUnits.display(Metric.STEERED_DIRECTIVITY, Double.NaN));
        assertEquals(
                List.of("dBi", "dB", "dB", "pJ"),
                Stream.of("Directivity/dB", "Relative directivity/dB", "Sidelobe level/dB", "Radiated energy/1e-12 J")
                        .map(title -> ScreenUnits.of(new Axis(title.split("/")[0], title.split("/")[1], 0, 1))
                                .unit())
                        .toList());
    }

    private static SolvedDesign pair(double x, double y) throws Exception {
        return SolvedExamples.solved("line8-broadside-upright", design -> {
            SignalFigureTest.shortDipole(design);
            var line = (LinearLayout) design.getLayout();
            line.setCount(2);
            line.setSpacing(SPACING);
            line.setAxis(new Triple(x, y, 0));
            design.getSteering().setPhi(x * Math.PI / 2);
            design.getObservation().setStep(Math.toRadians(6));
        });
    }

    private static Figure draw(SolvedDesign solved, Kind kind, Cut cut, PatternPlot.Option... options)
            throws Exception {
        var plot = new PatternPlot(kind, List.of(Measure.DIRECTIVITY), cut, 30, Set.of(options));
        return plot.figure(PlottedResult.alone(solved), plot.query().compute(List.of(solved), 1, Monitor.NONE));
    }

    private static double offBroadside(double phi, double x, double y) {
        return Math.toDegrees(
                Math.asin(Math.abs(x * Math.cos(Math.toRadians(phi)) + y * Math.sin(Math.toRadians(phi)))));
    }

    private static List<String> labels(Figure figure) {
        return figure.layers().stream().map(Layer::label).toList();
    }

    private static BufferedImage image(Figure figure) throws Exception {
        String link = DrawingTest.elements(Svg.of(figure, Viewpoint.HOME), "image")
                .getFirst()
                .getAttribute("xlink:href");
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(link.split(",")[1])));
    }

    private static int green(BufferedImage image, int x, int y) {
        return image.getRGB(x, y) >> 8 & 0xFF;
    }
}
