package org.pulsearray.editor.imports;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;

/** The labelled controls that the import and export dialogs are made of. */
final class Fields {
    private static final int TEXT_WIDTH = 130;

    private Fields() {}

    /** A full-width row for so many controls. */
    static Composite row(Composite parent, int controls) {
        var row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(controls).spacing(8, 6).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    /** A full-width box, so many lines high, for what does not fit under a wizard's title. */
    static Text remarks(Composite page, int lines) {
        var remarks = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        // GTK complains of a scroll bar that has no room before the first layout.
        remarks.setSize(400, 100);
        remarks.setToolTipText("Remarks");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(400, lines * remarks.getLineHeight())
                .applyTo(remarks);
        return remarks;
    }

    /** A text field after its label. The label is also its tool tip and the name that errors give it. */
    static Text text(Composite row, String label, Runnable changed) {
        new Label(row, SWT.NONE).setText(label);
        var text = new Text(row, SWT.BORDER);
        text.setToolTipText(label);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(TEXT_WIDTH, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, _ -> changed.run());
        return text;
    }

    /** A choice after its label, with the first item chosen. */
    static Combo combo(Composite row, String label, List<String> items, Runnable changed) {
        new Label(row, SWT.NONE).setText(label);
        return combo(row, items, changed);
    }

    static Combo combo(Composite parent, List<String> items, Runnable changed) {
        var combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        combo.addListener(SWT.Selection, _ -> changed.run());
        return combo;
    }

    /** A row with a file's path and a button that browses for it. */
    static Text file(Composite parent, int dialogStyle, Runnable changed) {
        Composite row = row(parent, 3);
        Text path = text(row, "File", changed);
        var browse = new Button(row, SWT.PUSH);
        browse.setText("&Browse…");
        browse.addListener(SWT.Selection, _ -> {
            var dialog = new FileDialog(parent.getShell(), dialogStyle);
            var current = new File(path.getText());
            dialog.setFilterPath(current.getParent());
            dialog.setFileName(current.getName());
            if (dialog.open() instanceof String chosen) {
                path.setText(chosen);
            }
        });
        return path;
    }

    static Path path(String text) throws InputException {
        try {
            return Path.of(text.strip());
        } catch (InvalidPathException invalid) {
            throw new InputException("That is not the path of a file. Browse for one.", invalid);
        }
    }

    /** The quantity in a field, if it is not blank. */
    static OptionalDouble value(Text field, Quantity quantity) throws InputException {
        try {
            return field.getText().isBlank()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(quantity.parse(field.getText()));
        } catch (UnitException fault) {
            throw new InputException(field.getToolTipText() + ": " + fault.getMessage(), fault);
        }
    }

    static OptionalDouble positive(Text field, Quantity quantity) throws InputException {
        OptionalDouble value = value(field, quantity);
        if (value.orElse(1) <= 0) {
            throw new InputException(field.getToolTipText() + ": Give a value above zero.");
        }
        return value;
    }

    /** Users' text for a label, in which an ampersand would mark a shortcut. */
    static String literal(String text) {
        return text.replace("&", "&&");
    }
}
