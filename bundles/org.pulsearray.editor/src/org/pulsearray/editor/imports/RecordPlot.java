package org.pulsearray.editor.imports;

import java.time.Duration;
import java.util.Arrays;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pulsearray.exchange.table.NumberText;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.Ticks;
import org.pulsearray.model.validation.Validator;
import org.pulsearray.plot.Palette;
import org.pulsearray.session.jobs.LatestJob;
import org.pulsearray.widgets.SwtSession;
import org.pulsearray.widgets.Theme;

/** Draws a record as it was captured, its gate, and over it the pulse that the solvers get. */
public final class RecordPlot extends Canvas {
    private static final int PIXELS_PER_TICK = 110;
    private static final int GAP = 6;

    private final LatestJob worker = LatestJob.waiting(
            SwtSession.thread(getDisplay()), "The preview", Duration.ZERO, cause -> display(null, cause));
    private String failure = "";
    private @Nullable SampledPulse wanted;
    private @Nullable RecordSketch sketch;

    public RecordPlot(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        addListener(SWT.Paint, event -> paint(event.gc));
        SwtSession.lifetime(this).atEnd(worker::clear);
    }

    /** Shows a pulse as it is now. The work is done in the background. */
    public void show(SampledPulse pulse) {
        wanted = EcoreUtil.copy(pulse);
        worker.submit(this::prepare);
    }

    public void clear() {
        wanted = null;
        worker.submit(this::prepare);
    }

    private LatestJob.Work prepare() {
        SampledPulse pulse = wanted;
        return run -> {
            RecordSketch made = pulse == null || !Validator.check(pulse).isEmpty() ? null : RecordSketch.of(pulse);
            run.deliver(() -> display(made, ""));
        };
    }

    private void display(@Nullable RecordSketch made, String cause) {
        sketch = made;
        failure = cause;
        redraw();
    }

    private void paint(GC gc) {
        Palette palette = Theme.of(this);
        gc.setBackground(Theme.colour(palette.background()));
        gc.fillRectangle(getClientArea());
        if (sketch instanceof RecordSketch shown && shown.to() > shown.from()) {
            gc.setAntialias(SWT.ON);
            new Drawing(gc, palette, shown, getClientArea()).paint();
        } else if (!failure.isEmpty()) {
            gc.setForeground(Theme.colour(palette.error()));
            gc.drawString(
                    failure,
                    gc.getFontMetrics().getHeight(),
                    gc.getFontMetrics().getHeight());
        }
    }

    /** One painting, with its scales. */
    private static final class Drawing {
        private final GC gc;
        private final Palette palette;
        private final RecordSketch sketch;
        private final Rectangle plot;
        private final double least;
        private final double greatest;

        Drawing(GC gc, Palette palette, RecordSketch sketch, Rectangle area) {
            this.gc = gc;
            this.palette = palette;
            this.sketch = sketch;
            var range = Arrays.stream(sketch.values()).summaryStatistics();
            double margin = range.getMax() > range.getMin() ? (range.getMax() - range.getMin()) / 12 : 1;
            least = range.getMin() - margin;
            greatest = range.getMax() + margin;
            Point label = gc.textExtent("−0.000");
            plot = new Rectangle(
                    label.x + 2 * GAP, GAP, area.width - label.x - 4 * GAP, area.height - label.y - 2 * GAP);
        }

        void paint() {
            int gateStart = Math.max(plot.x, x(sketch.used().gateStart()));
            int gateEnd = Math.min(plot.x + plot.width, x(sketch.used().gateEnd()));
            int gate = Palette.mix(palette.background(), palette.accent(), 0.1);
            gc.setBackground(Theme.colour(gate));
            gc.fillRectangle(gateStart, plot.y, Math.max(0, gateEnd - gateStart), plot.height);
            axes();
            curve(sketch.recorded(), palette.axis(), 1);
            curve(sketch.cleaned(), palette.field(), 2);
            int right = plot.x + plot.width - GAP;
            right = key("Pulse used", palette.field(), right);
            right = key("Gate", palette.accent(), right);
            key("Record", palette.mutedText(), right);
        }

        private void axes() {
            double span = sketch.to() - sketch.from();
            double step = Ticks.step(span * PIXELS_PER_TICK / Math.max(PIXELS_PER_TICK, plot.width));
            for (double time : Ticks.between(sketch.from(), sketch.to(), step)) {
                String label = Quantity.TIME.display(time, 10).replace('-', '−');
                int width = gc.textExtent(label).x;
                gridLine(x(time), plot.y, x(time), plot.y + plot.height);
                gc.drawString(
                        label,
                        Math.min(x(time) - width / 2, plot.x + plot.width - width),
                        plot.y + plot.height + 2,
                        true);
            }
            for (double value : Ticks.between(least, greatest, Ticks.step((greatest - least) / 5))) {
                String label = NumberText.of(value, 6).replace('-', '−');
                Point size = gc.textExtent(label);
                gridLine(plot.x, y(value), plot.x + plot.width, y(value));
                gc.drawString(label, Math.max(0, plot.x - GAP - size.x), y(value) - size.y / 2, true);
            }
        }

        /** Leaves the colour set for the line's label. */
        private void gridLine(int fromX, int fromY, int toX, int toY) {
            gc.setForeground(Theme.colour(palette.grid()));
            gc.drawLine(fromX, fromY, toX, toY);
            gc.setForeground(Theme.colour(palette.mutedText()));
        }

        private void curve(double[] pairs, int colour, int width) {
            var path = new Path(gc.getDevice());
            path.moveTo(exactX(pairs[0]), exactY(pairs[1]));
            for (int i = 2; i < pairs.length; i += 2) {
                path.lineTo(exactX(pairs[i]), exactY(pairs[i + 1]));
            }
            gc.setForeground(Theme.colour(colour));
            gc.setLineWidth(width);
            gc.drawPath(path);
            path.dispose();
        }

        private int key(String label, int colour, int right) {
            int left = right - gc.textExtent(label).x;
            gc.setForeground(Theme.colour(colour));
            gc.drawString(label, left, plot.y + 2, true);
            return left - 2 * GAP;
        }

        private int x(double time) {
            return Math.round(exactX(time));
        }

        private int y(double value) {
            return Math.round(exactY(value));
        }

        private float exactX(double time) {
            return (float) (plot.x + plot.width * (time - sketch.from()) / (sketch.to() - sketch.from()));
        }

        private float exactY(double value) {
            return (float) (plot.y + plot.height * (greatest - value) / (greatest - least));
        }
    }
}
