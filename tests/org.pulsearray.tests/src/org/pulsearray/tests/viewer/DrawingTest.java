package org.pulsearray.tests.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.pulsearray.plot.ColourMap;
import org.pulsearray.plot.Palette;
import org.pulsearray.plot.draw.Box;
import org.pulsearray.plot.draw.CurveSegment;
import org.pulsearray.plot.draw.PolarBody;
import org.pulsearray.plot.draw.SurfaceBody;
import org.pulsearray.plot.draw.Viewpoint;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.PlotPoint;
import org.pulsearray.plot.figure.PolarFigure;
import org.pulsearray.plot.figure.SurfaceFigure;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.plot.files.Csv;
import org.pulsearray.plot.files.Svg;
import org.pulsearray.tests.Plotted;
import org.w3c.dom.Element;

class DrawingTest {
    private static final Axis UNIT = new Axis("Level", "dB", 0, 1);
    private static final Axis THETA = new Axis("θ", Axis.DEGREES, -180, 180);
    private static final Curve GAPPED =
            new Curve("=Name, \"<b>\"", ColourRole.FIDELITY, new double[] {-180, -90, 0, 90, 180}, new double[] {
                0.5, 1, Double.NaN, Double.NEGATIVE_INFINITY, 0.25
            });

    /** The elements of one tag in markup that must be well-formed. */
    static List<Element> elements(String markup, String tag) throws Exception {
        var nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(markup.getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<Element> drawn(Figure figure, String tag) throws Exception {
        return elements(Svg.of(figure, Viewpoint.HOME), tag);
    }

    @Test
    void anUndefinedValueBreaksTheLine() throws Exception {
        var figure = new XyFigure("\0", THETA, UNIT, List.of(GAPPED));
        List<Element> inside = drawn(figure, "polyline").stream()
                .filter(line -> ((Element) line.getParentNode()).hasAttribute("x"))
                .toList();
        assertEquals(2, inside.size());
        var frame = (Element) inside.getFirst().getParentNode();
        double[] box = numbers(frame.getAttribute("viewBox"));
        double[] first = numbers(inside.getFirst().getAttribute("points"));
        assertEquals(box[0] + box[2] / 4, first[2], 0.02);
        assertEquals(box[1] + box[3] / 2, first[1], 0.02);
        assertTrue(numbers(inside.getLast().getAttribute("points"))[1] > box[1] + box[3], "−∞ lies below the frame");
        assertTrue(drawn(figure, "text").stream()
                .anyMatch(text -> text.getTextContent().equals(GAPPED.label())));
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void csvHoldsEveryValueUnderPlainHeaders() throws Exception {
        var text = new StringWriter();
        Csv.write(new XyFigure("", THETA, UNIT, List.of(GAPPED)), text);
        assertEquals(
                "theta_deg,Name_b_dB\n-180.0,0.5\n-90.0,1.0\n0.0,NaN\n90.0,-Infinity\n180.0,0.25\n", text.toString());
    }

    @Test
    void aMapHasItsColoursInTheRightCorners() throws Exception {
        double[] centres = {0.25, 0.75};
        var heat = new HeatMap(UNIT, ColourMap.VIRIDIS, centres, centres, new double[] {-5, 1, Double.NaN, 0}, false);
        String link = drawn(new XyFigure("", UNIT, UNIT.between(1, 0), List.of(heat)), "image")
                .getFirst()
                .getAttribute("xlink:href");
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(link.split(",")[1])));
        assertEquals(0xFF440154, image.getRGB(0, 0));
        assertEquals(0xFFFDE725, image.getRGB(image.getWidth() - 1, 0));
        assertEquals(0, image.getRGB(0, image.getHeight() - 1));
    }

    @Test
    void thinningALongCurveKeepsItsSpikes() {
        double[] x = IntStream.range(0, 100_001).mapToDouble(i -> i / 1e5).toArray();
        double[] y = new double[x.length];
        y[31_417] = 0.9;
        y[31_418] = -0.4;
        CurveSegment run = CurveSegment.visible(x, y, UNIT, UNIT, 500).getFirst();
        assertTrue(run.x().length < 1100);
        assertEquals(0.9, Plotted.at(run.x(), run.y(), 0.31417));
        assertEquals(-0.4, Plotted.at(run.x(), run.y(), 0.31418));
    }

    @Test
    void thetaRunsClockwiseFromTheTopAndPhiAnticlockwiseFromTheRight() {
        var box = new Box(0, 0, 400, 400);
        var circle = new PolarFigure("", THETA, true, UNIT, null, List.of());
        var cone = new PolarFigure("", THETA.between(0, 360), false, UNIT, null, List.of());
        assertEquals(
                -45,
                new PolarBody(circle, Viewpoint.HOME, box, Palette.LIGHT, 0)
                        .pick(150, 150)
                        .get()
                        .x(),
                1e-9);
        assertEquals(
                315,
                new PolarBody(cone, Viewpoint.HOME, box, Palette.LIGHT, 0)
                        .pick(250, 250)
                        .get()
                        .x(),
                1e-9);
    }

    @Test
    void aClickOnASphereFindsTheNearSide() {
        double[] phi = IntStream.rangeClosed(0, 360).asDoubleStream().toArray();
        double[] ones = new double[361 * 181];
        Arrays.fill(ones, 1);
        var heat = new HeatMap(UNIT, ColourMap.VIRIDIS, phi, Arrays.copyOf(phi, 181), ones, true);
        var eye = new Viewpoint(Viewpoint.HOME.across(), Viewpoint.HOME.up(), Math.toRadians(250), 0);
        // The radius is then 200 pixels.
        var body =
                new SurfaceBody(new SurfaceFigure("", heat, heat), eye, new Box(0, 0, 460, 460), Palette.LIGHT, 0, 1);
        assertEquals(new PlotPoint(250, 90), body.pick(230, 230).orElseThrow());
        assertEquals(new PlotPoint(280, 90), body.pick(330, 230).orElseThrow());
        assertEquals(new PlotPoint(250, 60), body.pick(230, 130).orElseThrow());
        assertTrue(body.pick(5, 5).isEmpty());
    }
}
