package org.pulsearray.editor.session;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.pulsearray.plot.Palette;

/** The palette that suits the workbench's theme. Ask when painting, so that a change of theme is followed. */
public final class Theme {
    private Theme() {}

    public static Palette of(Control control) {
        return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5 ? Palette.DARK : Palette.LIGHT;
    }

    /** A colour of the palette, for SWT. It needs no disposing. */
    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
