package org.pulsearray.ui.tests.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.LiveWorkbench.call;
import static org.pulsearray.ui.tests.LiveWorkbench.run;
import static org.pulsearray.ui.tests.LiveWorkbench.waitUntil;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ISeries;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.model.Design;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.plot.draw.Viewpoint;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.SurfaceFigure;
import org.pulsearray.session.Document;
import org.pulsearray.solving.SolverChoices;
import org.pulsearray.solving.plugins.Plugins;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Plotted;
import org.pulsearray.tests.RogueJar;
import org.pulsearray.ui.tests.LiveWorkbench;
import org.pulsearray.viewer.ReportHandler;
import org.pulsearray.viewer.ResultView;
import org.pulsearray.viewer.chart.Export;
import org.pulsearray.viewer.chart.FigureView;
import org.pulsearray.widgets.EditTarget;
import org.pulsearray.widgets.SwtSession;

class ViewerTest {
    private static final String EXAMPLE = "line8-broadside-upright";

    private Document document;
    private ResultView pattern;
    private ResultView waveform;
    private FigureView plot;

    @BeforeEach
    void open() {
        document = LiveWorkbench.open(Checkout.example(EXAMPLE));
        waveform = view("waveform");
        pattern = view("pattern");
        plot = call(() -> pattern.plots().getFirst());
        settle();
    }

    @AfterEach
    void close() {
        press("Cut");
        run(() -> plot.look(Viewpoint.HOME));
        LiveWorkbench.execute("org.pulsearray.clearComparison");
        LiveWorkbench.closeAll();
    }

    @Test
    void theChartOfAnExampleHoldsItsDirectivityAndFidelity() throws Exception {
        ISeries<?>[] series = call(() -> plot.chart().getSeriesSet().getSeries());
        assertEquals(
                List.of("Directivity", "Directional fidelity"),
                Arrays.stream(series).map(ISeries::getDescription).toList());
        double degrees = 180 / call(() -> plot.chart().getAxisSet().getXAxis(0).getRange().upper);
        double[] theta =
                Arrays.stream(series[0].getXSeries()).map(x -> x * degrees).toArray();
        Plotted.assertCut(EXAMPLE, theta, series[0].getYSeries(), series[1].getYSeries());
        assertStatus(pattern, "θ = 90°, φ = 90° · D 10.77 dBi · directional F 1.000");
        assertStatus(waveform, "Directional fidelity 1.000");
    }

    /** The chart places ticks and series by separate sums, which some of its margins put out of step. */
    @Test
    void ticksStandWhereTheirValuesAreDrawn() {
        run(() -> {
            for (IAxis axis : plot.chart().getAxisSet().getAxes()) {
                Object labels =
                        axis.getTick().getClass().getMethod("getAxisTickLabels").invoke(axis.getTick());
                var places = (List<?>)
                        labels.getClass().getMethod("getTickLabelPositions").invoke(labels);
                double last = axis.getTick().getTickLabelValues()[places.size() - 1];
                int pixels = Math.abs(axis.getPixelCoordinate(last) - axis.getPixelCoordinate(axis.getRange().lower));
                assertEquals(
                        pixels,
                        (int) (Integer) places.getLast(),
                        1.0,
                        axis.getTitle().getText());
            }
        });
    }

    @Test
    void aClickOnTheCutShowsThePulsesThatArriveThere() {
        double inBeam = energy(figure(waveform));
        click(0.5, 0.5);
        assertStatus(pattern, "θ = 0°, φ = 90° · D 6.49 dBi · directional F 0.662");
        assertStatus(waveform, "Directional fidelity 0.662");
        assertTrue(figure(waveform).title().startsWith("θ = 0°, φ = 90°, r = 1 m"));
        assertEquals(6.49 - 10.77, 10 * Math.log10(energy(figure(waveform)) / inBeam), 0.02);
    }

    @Test
    void aClickOnAMapOrTheSurfaceMovesTheCutToo() {
        edit(design -> design.getObservation().setStep(Math.toRadians(2)));
        show("Map");
        click(0.125, 0.25);
        assertTrue(
                figure(waveform).title().matches("θ = 4[456]°, φ = 4[456]°.*"),
                figure(waveform).title());
        show("3D");
        assertTrue(figure(pattern) instanceof SurfaceFigure);
        run(() -> plot.look(new Viewpoint(Viewpoint.HOME.across(), Viewpoint.HOME.up(), -Math.PI / 2, 0)));
        click(0.5, 0.46);
        show("Cut");
        assertTrue(
                figure(pattern).title().matches("Great circle at φ = 2(68|70|72)°.*"),
                figure(pattern).title());
    }

    @Test
    void plotsFollowAnEditWhileAPinStays() {
        LiveWorkbench.execute("org.pulsearray.pin");
        edit(design -> design.getSteering().setTheta(Math.toRadians(30)));
        settle();
        List<Curve> curves = figure(pattern).curves();
        assertEquals(10.74, Plotted.at(curves.get(0).x(), curves.get(0).y(), 30), 0.01);
        assertEquals(10.77, Plotted.at(curves.get(2).x(), curves.get(2).y(), 90), 0.01);
        assertTrue(figure(waveform).title().startsWith("θ = 30°"));
        ResultView metrics = view("metrics");
        waitUntil("the metrics are shown", metrics::isUpToDate);
        Table table = LiveWorkbench.find(
                LiveWorkbench.window(),
                Table.class,
                it -> it.getColumn(0).getText().equals("Metric"));
        assertEquals(
                "10.74, 10.77",
                call(() -> table.getItem(1).getText(1) + ", " + table.getItem(1).getText(2)));
        assertEquals("Peak directivity (dBi)", call(() -> table.getItem(1).getText(0)));
        assertEquals("Pin 1", call(() -> table.getColumn(2).getText()));
        assertStatus(metrics, "Pin 1: polar angle θ 90°");
    }

    @Test
    void twoPinsNeitherShrinkAPolarPlotNorClipTheMetrics() {
        show("Polar");
        int alone = call(() -> plot.chart().getSize().y);
        for (double theta : new double[] {0.5, 1}) {
            LiveWorkbench.execute("org.pulsearray.pin");
            edit(design -> design.getSteering().setTheta(theta));
            settle();
        }
        assertEquals(alone, call(() -> plot.chart().getSize().y));
        waitUntil("the metrics are shown", view("metrics")::isUpToDate);
        Table table = LiveWorkbench.find(LiveWorkbench.window(), Table.class, it -> it.getColumnCount() == 4);
        run(() -> {
            var gc = new GC(table);
            gc.setFont(table.getFont());
            for (int i = 0; i < 4; i++) {
                for (TableItem item : table.getItems()) {
                    assertTrue(
                            gc.stringExtent(item.getText(i)).x
                                    < table.getColumn(i).getWidth(),
                            item.getText(i));
                }
            }
            gc.dispose();
            assertTrue(Arrays.stream(table.getColumns())
                            .mapToInt(TableColumn::getWidth)
                            .sum()
                    <= table.getSize().x);
        });
    }

    @Test
    void anotherDesignCanBeOverlaid() {
        Design single = call(() -> EcoreUtil.copy(document.design()));
        single.setName("One");
        ((LinearLayout) single.getLayout()).setCount(1);
        edit(_ -> document.project().getDesigns().add(single));
        run(() -> SwtSession.of(plot.getDisplay()).results().comparison().toggle(single));
        settle();
        Curve overlaid = figure(pattern).curves().get(2);
        assertEquals("One (fast)", overlaid.group());
        assertEquals(1.76, Plotted.at(overlaid.x(), overlaid.y(), 90), 0.01);
    }

    @Test
    void anErrorShowsOverAStalePlotUntilItIsMended() {
        edit(design -> design.getExcitation().setPeriod(-1));
        waitUntil("the error shows", () -> pattern.status().contains("period"));
        assertTrue(call(plot::isStale));
        assertTrue(call(plot::picture).orElseThrow().title().startsWith("STALE"));
        run(document::undo);
        settle();
        assertEquals(figure(pattern).title(), call(plot::picture).orElseThrow().title());
        assertFalse(call(plot::isStale));
    }

    @Test
    void aSlowMapComesCoarseFirstAndCanBeCancelled(@TempDir Path folder) throws Exception {
        Plugins.install(new RogueJar("test.rogue", "rogue").write(folder.resolve("rogue.jar")));
        try {
            cancelAnEndlessMap();
        } finally {
            Plugins.remove("test.rogue");
        }
    }

    private void cancelAnEndlessMap() {
        edit(design -> {
            SolverChoices.choose(design.getSolver(), "rogue");
            SolverChoices.enter(design.getSolver(), "vice", "endless");
        });
        press("Map");
        LiveWorkbench.execute("org.pulsearray.solve");
        waitUntil("a coarse map shows", () -> {
            boolean refining = pattern.status().startsWith("Coarse result. Refining…")
                    && plot.figure()
                            .filter(shown -> shown.title().endsWith("(rogue)"))
                            .flatMap(Figure::heat)
                            .isPresent();
            if (refining) {
                LiveWorkbench.execute("org.pulsearray.cancel");
            }
            return refining;
        });
        assertStatus(pattern, "Refining was cancelled");
        assertTrue(figure(pattern).heat().orElseThrow().x().length < 181);
    }

    @Test
    void aSlowSolverWaitsToBeAsked() {
        edit(design -> design.getSolver().setId("nec"));
        waitUntil("the view asks", () -> pattern.status().equals("Stale. The solver nec runs only on request."));
        assertTrue(figure(pattern).title().endsWith("(fast)"));
    }

    @Test
    void theDistanceScalesTheFieldAndBadInputIsExplained() {
        double near = energy(figure(waveform));
        type("The distance", "2 parsecs");
        assertStatus(waveform, "unknown unit");
        type("The distance", "125 cm");
        assertEquals(1 / (1.25 * 1.25), energy(figure(waveform)) / near, 1e-9);
    }

    @Test
    void theWheelZoomsAboutThePointerAndADoubleClickResets() {
        send(SWT.MouseVerticalWheel, 0.75, 0.5);
        assertEquals(0.8, call(() -> plot.viewpoint().across().length()), 1e-9);
        click(0.75, 0.5);
        assertTrue(call(pattern::status).matches("θ = (89|90|91)°.*"), call(pattern::status));
        send(SWT.MouseDoubleClick, 0.75, 0.5);
        assertEquals(Viewpoint.HOME, call(plot::viewpoint));
    }

    @Test
    void theReportOfTheLiveResultIsWrittenInTheBackground(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("report.html");
        run(() -> ReportHandler.write(
                SwtSession.of(plot.getDisplay()).results().main().orElseThrow(), file, plot.getDisplay()));
        LiveWorkbench.waitUntil("the report is written", () -> Files.exists(file));
        assertTrue(Files.readString(file).contains("<strong>10.77 dB"));
    }

    @Test
    void aReportOfAResultThatIsOutOfDateIsRefused() {
        run(() -> document.edit(
                "Slow", () -> SolverChoices.choose(document.design().getSolver(), "nec")));
        LiveWorkbench.post(() -> LiveWorkbench.execute("org.pulsearray.report"));
        var dialog = LiveWorkbench.dialog("Write Report");
        LiveWorkbench.find(dialog, Label.class, label -> label.getText().contains("no result that is up to date"));
        LiveWorkbench.press(dialog, "OK");
    }

    @Test
    void aPngHoldsThePaintedCurves(@TempDir Path folder) throws Exception {
        show("Polar");
        Path file = folder.resolve("polar.png");
        Export.PNG.write(figure(pattern), Viewpoint.HOME, file, call(plot::getDisplay));
        var image = new ImageData(file.toString());
        assertEquals(2040, image.width);
        int[] middle = new int[image.width * image.height / 2];
        image.getPixels(0, image.height / 4, middle.length, middle, 0);
        for (RGB ink : List.of(new RGB(0x00, 0x72, 0xB2), new RGB(0xD5, 0x5E, 0x00))) {
            long dots = Arrays.stream(middle)
                    .filter(dot -> image.palette.getRGB(dot).equals(ink))
                    .count();
            assertTrue(dots > 5000, dots + " dots of " + ink);
        }
    }

    @Test
    void copyPutsThePlotOnTheClipboard() {
        run(() -> {
            EditTarget.of(plot.chart()).orElseThrow().perform(EditTarget.Action.COPY);
            var clipboard = new Clipboard(plot.getDisplay());
            var image = (ImageData) clipboard.getContents(ImageTransfer.getInstance());
            clipboard.dispose();
            assertEquals(List.of(2040, 1320), List.of(image.width, image.height));
        });
    }

    private static ResultView view(String name) {
        return (ResultView) LiveWorkbench.showView("org.pulsearray.viewer." + name);
    }

    private static Figure figure(ResultView view) {
        return call(() -> view.plots().getFirst().figure().orElseThrow());
    }

    private static double energy(Figure field) {
        return field.curves().stream()
                .filter(curve -> curve.label().startsWith("E"))
                .mapToDouble(curve -> Arrays.stream(curve.y()).map(y -> y * y).sum() * (curve.x()[1] - curve.x()[0]))
                .sum();
    }

    private static void assertStatus(ResultView view, String text) {
        String status = call(view::status);
        assertTrue(status.contains(text), status);
    }

    private void settle() {
        waitUntil("the plots are up to date", () -> pattern.isUpToDate() && waveform.isUpToDate());
    }

    private void edit(Consumer<Design> change) {
        run(() -> document.edit("Change", () -> change.accept(document.design())));
    }

    private void show(String tab) {
        press(tab);
        settle();
    }

    private void press(String tab) {
        run(() -> {
            for (ToolItem item : LiveWorkbench.findAll(plot.getParent(), ToolBar.class)
                    .getFirst()
                    .getItems()) {
                item.setSelection(item.getText().strip().equals(tab));
                item.notifyListeners(SWT.Selection, new Event());
            }
        });
    }

    private void type(String tip, String text) {
        run(() -> {
            Control pane = waveform.plots().getFirst().getParent().getParent();
            Text field = LiveWorkbench.find(
                    pane, Text.class, it -> it.getToolTipText().startsWith(tip));
            field.setText(text);
            field.notifyListeners(SWT.DefaultSelection, new Event());
        });
        settle();
    }

    private void click(double across, double down) {
        send(SWT.MouseDown, across, down);
        send(SWT.MouseUp, across, down);
        settle();
    }

    private void send(int type, double across, double down) {
        run(() -> {
            Control area = plot.chart().getPlotArea().getControl();
            var event = new Event();
            event.x = (int) Math.round(across * (area.getSize().x - 1));
            event.y = (int) Math.round(down * (area.getSize().y - 1));
            event.button = 1;
            event.count = 1;
            area.notifyListeners(type, event);
        });
    }
}
