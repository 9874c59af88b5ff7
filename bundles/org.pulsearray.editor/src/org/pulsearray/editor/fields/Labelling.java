package org.pulsearray.editor.fields;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.pulsearray.widgets.Theme;

/** Labels and links in a grid, which show users' text as it is. */
public final class Labelling {
    private Labelling() {}

    /** A label that wraps to the width of its column. */
    public static Label wrapped(Composite parent, Theme.Style style, String text) {
        var label = Theme.styled(new Label(parent, SWT.WRAP), style);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(label);
        set(label, text);
        return label;
    }

    /** A label with no text takes no room. */
    public static void set(Label label, String text) {
        String literal = literal(text);
        if (!label.getText().equals(literal)) {
            label.setText(literal);
        }
        reveal(label, !text.isEmpty());
    }

    public static Link link(Composite parent, String text, Runnable action) {
        var link = new Link(parent, SWT.NONE);
        link.setText("<a>" + literal(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, _ -> action.run());
        return link;
    }

    /** Shows a control, or hides it and frees its room. */
    public static void reveal(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
    }

    /** Text in which no ampersand marks a mnemonic. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }
}
