package org.pulsearray.editor.parts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pulsearray.plot.Palette;
import org.pulsearray.widgets.Theme;

/** Marks the selected row of a tree or a table with a tint, on which icons and grey text stay readable. */
final class SoftSelection {
    private SoftSelection() {}

    static void install(Composite rows) {
        rows.addListener(SWT.EraseItem, event -> {
            Palette palette = Theme.of(rows);
            if ((event.detail & SWT.SELECTED) != 0) {
                event.detail &= ~(SWT.SELECTED | SWT.HOT | SWT.FOCUSED | SWT.BACKGROUND);
                event.gc.setBackground(Theme.colour(Palette.mix(palette.background(), palette.accent(), 0.2)));
                event.gc.fillRectangle(0, event.y, rows.getClientArea().width, event.height);
                event.gc.setForeground(Theme.colour(palette.text()));
            }
        });
    }
}
