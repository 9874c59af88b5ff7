package org.pulsearray.widgets;

import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.pulsearray.plot.Palette;

/** The palette that suits the workbench's theme. Ask when painting, so that a change of theme is followed. */
public final class Theme {
    /** The classes of the workbench's style sheets. */
    public enum Style {
        PLAIN,
        MUTED,
        HEADING,
        TITLE,
        WARNING,
        ERROR,
        BANNER
    }

    private static final String CSS_CLASS = "org.eclipse.e4.ui.css.CssClassName";

    private Theme() {}

    public static Palette of(Control control) {
        return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5 ? Palette.DARK : Palette.LIGHT;
    }

    /** A colour of the palette, for SWT. It needs no disposing. */
    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Styles a native control, in this theme and any later one. */
    public static <T extends Control> T styled(T control, Style style) {
        String name = style.name().toLowerCase(Locale.ROOT);
        if (!name.equals(control.getData(CSS_CLASS))) {
            control.setData(CSS_CLASS, name);
            control.reskin(SWT.NONE);
        }
        return control;
    }
}
