package org.pulsearray.editor.imports;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pulsearray.plot.Palette;
import org.pulsearray.plot.draw.Painter;
import org.pulsearray.plot.draw.Viewpoint;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.widgets.GcPen;
import org.pulsearray.widgets.Theme;

/** Up to four figures, two in a row, that are only looked at. */
final class FigureGrid extends Canvas {
    private static final double EM = 12;

    private List<Figure> figures = List.of();

    FigureGrid(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        addListener(SWT.Paint, event -> paint(event.gc));
    }

    void show(List<Figure> shown) {
        figures = shown;
        redraw();
    }

    private void paint(GC gc) {
        Palette palette = Theme.of(this);
        gc.setBackground(Theme.colour(palette.background()));
        gc.fillRectangle(getClientArea());
        int columns = Math.clamp(figures.size(), 1, 2);
        int width = getClientArea().width / columns;
        int height = getClientArea().height / Math.max(1, Math.ceilDiv(figures.size(), columns));
        for (int i = 0; i < figures.size() && height > 10 * EM; i++) {
            var transform = new Transform(getDisplay());
            transform.translate(i % columns * width, i / columns * height);
            gc.setTransform(transform);
            gc.setClipping(0, 0, width, height);
            Painter.paint(figures.get(i), Viewpoint.HOME, new GcPen(gc, EM, 1), palette, width, height);
            transform.dispose();
        }
    }
}
