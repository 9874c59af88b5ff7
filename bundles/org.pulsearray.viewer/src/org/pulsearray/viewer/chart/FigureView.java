package org.pulsearray.viewer.chart;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.pulsearray.plot.Palette;
import org.pulsearray.plot.draw.Box;
import org.pulsearray.plot.draw.Pen;
import org.pulsearray.plot.draw.PlotArea;
import org.pulsearray.plot.draw.PlotSurround;
import org.pulsearray.plot.draw.PolarBody;
import org.pulsearray.plot.draw.SurfaceBody;
import org.pulsearray.plot.draw.Viewpoint;
import org.pulsearray.plot.draw.XyBody;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.PlotPoint;
import org.pulsearray.plot.figure.PolarFigure;
import org.pulsearray.plot.figure.SurfaceFigure;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.plot.results.ScreenUnits;
import org.pulsearray.widgets.EditTarget;
import org.pulsearray.widgets.GcPen;
import org.pulsearray.widgets.Theme;

/** Shows a figure, or a message in its place. Zoom and export are on the mouse and in its context menu. */
public final class FigureView extends Canvas {
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";
    private static final int SMALLEST = 100;
    private static final String STALE = "STALE: the design has changed since · ";

    private final Chart chart;
    private final Gestures gestures;
    private Palette palette;
    private Viewpoint viewpoint = Viewpoint.HOME;
    private UnaryOperator<Axis> captions = ScreenUnits::of;
    private @Nullable Figure figure;
    private @Nullable PlotSurround sheet;
    private @Nullable PlotArea body;
    private @Nullable PlotPoint cursor;
    private String message = "";
    private boolean stale;
    private double density = 1;

    public FigureView(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        palette = Theme.of(this);
        chart = ChartSetup.create(this);
        chart.getPlotArea().addCustomPaintListener(new Painting(true, this::paintBody));
        chart.getPlotArea().addCustomPaintListener(new Painting(false, this::paintOverlay));
        for (Control control : new Control[] {this, chart, area()}) {
            control.setData(UNSTYLED, Boolean.TRUE);
        }
        gestures = new Gestures(this, area());
        FigureMenu.install(this, this, chart, area());
        EditTarget.attach(this, action -> {
            if (action == EditTarget.Action.COPY) {
                FigureMenu.copy(this);
            }
        });
        addListener(SWT.Resize, _ -> resize());
        addListener(SWT.ZoomChanged, _ -> resize());
        addListener(SWT.Paint, event -> paintSheet(event.gc));
    }

    /** The font of the labels of a small plot. */
    public static Font smallFont() {
        return GcPen.font(PlotSurround.em(0, 0));
    }

    /** The zoom is kept as long as the new figure is of the same kind, over the same quantity. */
    public void show(Figure next) {
        Figure last = figure;
        if (last != null && !kind(last).equals(kind(next))) {
            viewpoint = Viewpoint.HOME;
        }
        figure = next;
        arrange();
    }

    public void showMessage(String text) {
        if (figure != null || !message.equals(text)) {
            figure = null;
            message = text;
            arrange();
        }
    }

    /** A hidden figure is not laid out. */
    @Override
    public void setVisible(boolean visible) {
        if (visible != getVisible()) {
            super.setVisible(visible);
            arrange();
        }
    }

    public Optional<Figure> figure() {
        return Optional.ofNullable(figure);
    }

    /** The figure as a picture of it shows it: in the screen's words and units, and with a warning if it is stale. */
    public Optional<Figure> picture() {
        return figure().map(shown -> shown.relabelled((stale ? STALE : "") + shown.title(), captions));
    }

    /** Renames axes for the screen, from the next figure on. Exported numbers keep the figure's own names. */
    public void nameAxes(UnaryOperator<Axis> names) {
        captions = axis -> ScreenUnits.of(names.apply(axis));
    }

    public Chart chart() {
        return chart;
    }

    /** The listener hears of clicks, and of drags while there is nothing to pan. */
    public void onPick(Consumer<PlotPoint> listener) {
        gestures.onPick(listener);
    }

    public void mark(@Nullable PlotPoint spot) {
        cursor = spot;
        area().redraw();
    }

    /** A stale figure is faded, and says so. */
    public void setStale(boolean outOfDate) {
        if (stale != outOfDate) {
            stale = outOfDate;
            area().redraw();
        }
    }

    public boolean isStale() {
        return stale;
    }

    public Viewpoint viewpoint() {
        return viewpoint;
    }

    public void look(Viewpoint next) {
        viewpoint = next;
        arrange();
    }

    Optional<PlotPoint> spotAt(int x, int y) {
        return Optional.ofNullable(body).flatMap(shown -> shown.pick(x, y));
    }

    private Control area() {
        return chart.getPlotArea().getControl();
    }

    private static String kind(Figure figure) {
        return figure instanceof XyFigure xy
                ? xy.x().name() + xy.heat().isPresent()
                : figure.getClass().getName();
    }

    private double em() {
        return PlotSurround.em(getSize().x, getSize().y);
    }

    /** Asking for the monitor is a round trip to the window system, too slow for every repaint. */
    private void resize() {
        density = Math.max(1, getMonitor().getZoom() / 100.0);
        arrange();
    }

    private void arrange() {
        palette = Theme.of(this);
        Figure shown = figure;
        Point size = getSize();
        sheet = null;
        body = null;
        if (shown != null && getVisible() && Math.min(size.x, size.y) >= SMALLEST) {
            shown = shown.relabelled(shown.title(), captions);
            var gc = new GC(this);
            var laidOut = new PlotSurround(shown, new GcPen(gc, em(), 1), size.x, size.y);
            gc.dispose();
            sheet = laidOut;
            body = body(shown, laidOut.body());
        }
        chart.setVisible(body != null);
        redraw();
        chart.redraw();
    }

    private PlotArea body(Figure shown, Box box) {
        var setup = new ChartSetup(chart, palette, em());
        return switch (shown) {
            case XyFigure xy -> new XyBody(xy, setup.show(xy, viewpoint, box), palette, false);
            case PolarFigure polar -> new PolarBody(polar, viewpoint, cleared(setup, box), palette, em());
            // Twice the dots smooth the outline, but would slow an orbit down.
            case SurfaceFigure surface ->
                new SurfaceBody(surface, viewpoint, cleared(setup, box), palette, em(), gestures.isDragging() ? 1 : 2);
        };
    }

    private Box cleared(ChartSetup setup, Box box) {
        setup.clear(box);
        return new Box(0, 0, area().getSize().x, area().getSize().y);
    }

    private void paintSheet(GC gc) {
        if (!Theme.of(this).equals(palette)) {
            arrange();
        }
        gc.setBackground(Theme.colour(palette.background()));
        gc.fillRectangle(getClientArea());
        PlotSurround around = sheet;
        if (around == null) {
            paintMessage(gc);
        } else if (figure instanceof XyFigure) {
            Rectangle outer = chart.getBounds();
            Rectangle inner = area().getBounds();
            var plot = new Box(outer.x + inner.x, outer.y + inner.y, inner.width - 1, inner.height - 1);
            around.paint(new GcPen(gc, em(), density), palette, plot, outer.x + outer.width - em() / 2);
        } else {
            around.paint(new GcPen(gc, em(), density), palette);
        }
    }

    private void paintMessage(GC gc) {
        var layout = new TextLayout(getDisplay());
        layout.setFont(getFont());
        layout.setText(figure == null ? message : "");
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, getSize().x * 4 / 5));
        gc.setForeground(Theme.colour(palette.mutedText()));
        layout.draw(gc, getSize().x / 10, Math.max(0, (getSize().y - layout.getBounds().height) / 2));
        layout.dispose();
    }

    private void paintBody(GC gc) {
        Optional.ofNullable(body).ifPresent(shown -> shown.paint(new GcPen(gc, em(), density)));
    }

    private void paintOverlay(GC gc) {
        var pen = new GcPen(gc, em(), density);
        PlotArea shown = body;
        PlotPoint spot = cursor;
        if (shown != null) {
            shown.annotate(pen);
        }
        if (shown != null && spot != null) {
            shown.mark(pen, spot);
        }
        if (stale) {
            var all = new Box(0, 0, area().getSize().x, area().getSize().y);
            var badge = new Box(all.right() - 5 * em(), 0.5 * em(), 4.5 * em(), 1.7 * em());
            pen.fill(palette.background(), 0.5, all.outline());
            pen.fill(palette.mutedText(), 1, badge.outline());
            pen.text("Stale", badge.centreX(), badge.centreY(), Pen.Anchor.MIDDLE, palette.background());
        }
    }

    @NonNullByDefault({})
    private record Painting(boolean drawBehindSeries, Consumer<GC> painter) implements ICustomPaintListener {
        @Override
        public void paintControl(PaintEvent event) {
            painter.accept(event.gc);
        }
    }
}
