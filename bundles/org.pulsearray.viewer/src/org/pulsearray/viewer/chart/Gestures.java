package org.pulsearray.viewer.chart;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.pulsearray.plot.draw.Viewpoint;
import org.pulsearray.plot.figure.PlotPoint;
import org.pulsearray.plot.figure.SurfaceFigure;
import org.pulsearray.plot.figure.XyFigure;

/** What mouse and keys do in a plot area. */
final class Gestures {
    static final double NOTCH = 1.25;

    private static final int SLACK = 4;
    private static final double RADIANS_PER_PIXEL = 0.01;
    private static final double LEAST_OF_AXIS = 1e-5;
    private static final double LEAST_OF_PICTURE = 0.02;

    private final FigureView view;
    private final Control area;
    private Consumer<PlotPoint> picked = _ -> {};
    private @Nullable Point held;
    private boolean dragging;

    Gestures(FigureView view, Control area) {
        this.view = view;
        this.area = area;
        area.addListener(SWT.MouseDown, event -> {
            area.forceFocus();
            held = event.button <= 2 ? new Point(event.x, event.y) : null;
        });
        area.addListener(SWT.MouseMove, this::drag);
        area.addListener(SWT.MouseUp, this::release);
        area.addListener(SWT.MouseDoubleClick, _ -> view.look(Viewpoint.HOME));
        area.addListener(SWT.MouseVerticalWheel, event -> {
            Point size = area.getSize();
            double factor = Math.pow(NOTCH, Math.signum(event.count));
            boolean upwards = (event.stateMask & SWT.MOD1) != 0;
            zoom(view, factor, event.x / (double) size.x, 1 - event.y / (double) size.y, upwards);
        });
        area.addListener(SWT.KeyDown, this::press);
    }

    /** Curves are zoomed along one axis at a time, and pictures as a whole, about two fractions of the plot area. */
    static void zoom(FigureView view, double factor, double x, double y, boolean upwards) {
        boolean cartesian = view.figure().filter(XyFigure.class::isInstance).isPresent();
        boolean whole =
                !cartesian || view.figure().flatMap(figure -> figure.heat()).isPresent();
        double least = cartesian ? LEAST_OF_AXIS : LEAST_OF_PICTURE;
        Viewpoint now = view.viewpoint();
        view.look(now.showing(
                now.across().zoomed(whole || !upwards ? factor : 1, x, least),
                now.up().zoomed(whole || upwards ? factor : 1, y, least)));
    }

    void onPick(Consumer<PlotPoint> listener) {
        picked = listener;
    }

    boolean isDragging() {
        return dragging;
    }

    private void drag(Event event) {
        Point from = held;
        if (from == null || !dragging && Math.hypot(event.x - from.x, event.y - from.y) < SLACK) {
            return;
        }
        dragging = true;
        held = new Point(event.x, event.y);
        double right = event.x - from.x;
        double down = event.y - from.y;
        boolean plain = (event.stateMask & (SWT.SHIFT | SWT.BUTTON2)) == 0;
        Viewpoint now = view.viewpoint();
        if (plain && view.figure().filter(SurfaceFigure.class::isInstance).isPresent()) {
            view.look(now.orbited(-right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL));
        } else if (now.isZoomed()) {
            pan(-right / area.getSize().x, down / area.getSize().y);
        } else if (plain) {
            view.spotAt(event.x, event.y).ifPresent(picked);
        }
    }

    private void release(Event event) {
        boolean click = held != null && !dragging && event.button == 1;
        held = null;
        if (click) {
            view.spotAt(event.x, event.y).ifPresent(picked);
        } else if (dragging) {
            dragging = false;
            view.look(view.viewpoint());
        }
    }

    private void press(Event event) {
        if (event.character == '+' || event.character == '-') {
            zoom(view, event.character == '+' ? NOTCH : 1 / NOTCH, 0.5, 0.5, false);
        } else if (event.keyCode == SWT.HOME) {
            view.look(Viewpoint.HOME);
        }
    }

    private void pan(double right, double up) {
        Viewpoint now = view.viewpoint();
        view.look(now.showing(now.across().moved(right), now.up().moved(up)));
    }
}
