package org.pulsearray.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.session.Document;
import org.pulsearray.viewer.ResultView;
import org.pulsearray.viewer.chart.FigureView;
import org.pulsearray.workbench.WorkbenchApplication;

/**
 * Steers the paper's array in the whole workbench, so it needs a display. It times from an edit until the
 * full cut of the edited design has been painted.
 */
final class ViewerBenchmark implements Benchmark {
    private static final int WARM_UPS = 20;
    private static final int RUNS = 41;
    private static final double DRAG_SECONDS = 3;
    private static final int DRAG_EVENT_MILLIS = 16;

    private Display display;
    private Document document;
    private ResultView pattern;
    private FigureView plot;
    private Object painted;
    private int frames;
    private int edits;

    @Override
    public void run(List<String> arguments) throws Exception {
        WorkbenchApplication.run(List.of(), () -> {
            display = Display.getCurrent();
            display.timerExec(0, () -> {
                try {
                    measure();
                } catch (Exception failure) {
                    throw new IllegalStateException(failure);
                } finally {
                    Editors.page().closeAllEditors(false);
                    PlatformUI.getWorkbench().close();
                }
            });
        });
    }

    private void measure() throws Exception {
        Path example =
                Path.of(System.getProperty("pulsearray.installation"), "examples/line8-steered30-upright.parray");
        document = Editors.open(example).orElseThrow();
        pattern = (ResultView) Editors.page().showView("org.pulsearray.viewer.pattern");
        var metrics = (ResultView) Editors.page().showView("org.pulsearray.viewer.metrics");
        plot = pattern.plots().getFirst();
        Control area = plot.chart().getPlotArea().getControl();
        area.addListener(SWT.Paint, _ -> {
            Object now = plot.figure().orElseThrow();
            frames += now == painted ? 0 : 1;
            painted = now;
        });
        double[] times = new double[WARM_UPS + RUNS];
        for (int i = 0; i < times.length; i++) {
            await(() -> metrics.isUpToDate() && isShown());
            times[i] = 1000
                    * Timing.seconds(() -> {
                        Object before = painted;
                        document.edit("Steer", this::steer);
                        await(() -> painted != before && isShown());
                    });
        }
        System.out.printf(Locale.ROOT, "The cut follows the first edit in %.0f ms%n", times[0]);
        Arrays.sort(times, WARM_UPS, times.length);
        System.out.printf(
                Locale.ROOT,
                "and later ones in %.0f ms (median of %d; slowest %.0f ms). The aim is 100 ms.%n",
                times[WARM_UPS + RUNS / 2],
                RUNS,
                times[times.length - 1]);
        drag();
    }

    private void drag() {
        Document.Gesture gesture = document.begin("Drag");
        long end = System.nanoTime() + (long) (DRAG_SECONDS * 1e9);
        frames = 0;
        while (System.nanoTime() < end) {
            boolean[] due = {false};
            display.timerExec(DRAG_EVENT_MILLIS, () -> due[0] = true);
            gesture.update(this::steer);
            await(() -> due[0]);
        }
        gesture.commit();
        System.out.printf(Locale.ROOT, "During a drag it shows %.0f new cuts a second.%n", frames / DRAG_SECONDS);
    }

    private void steer() {
        document.design().getSteering().setTheta(Math.toRadians(31 + edits++ % 100));
    }

    private boolean isShown() {
        return pattern.isUpToDate() && painted == plot.figure().orElseThrow();
    }

    private void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            if (!display.readAndDispatch() && !condition.getAsBoolean()) {
                display.sleep();
            }
        }
    }
}
