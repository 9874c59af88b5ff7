package org.pulsearray.editor.canvas;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pulsearray.analysis.design.Placement;
import org.pulsearray.editor.session.Document;
import org.pulsearray.editor.session.Theme;

/** The array of a document. */
public final class ArrayPage extends Composite {
    public ArrayPage(Composite parent, Document document) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        var canvas = new Canvas(this, SWT.DOUBLE_BUFFERED);
        canvas.addPaintListener(event -> {
            double reach = document.placements().stream()
                    .mapToDouble(each -> each.position().length())
                    .max()
                    .orElse(0);
            double scale = 0.45 * canvas.getSize().y / Math.max(reach, 1e-3);
            event.gc.setBackground(Theme.colour(Theme.of(canvas).accent()));
            for (Placement each : document.placements()) {
                int x = (int) (canvas.getSize().x / 2 + each.position().y() * scale);
                int y = (int) (canvas.getSize().y / 2 - each.position().z() * scale);
                event.gc.fillOval(x - 3, y - 3, 6, 6);
            }
        });
        Consumer<Document.Event> listener = _ -> canvas.redraw();
        document.addListener(listener);
        addListener(SWT.Dispose, _ -> document.removeListener(listener));
    }

    public void cut() {}

    public void copy() {}

    public void paste() {}

    public void delete() {}

    public void selectAll() {}
}
