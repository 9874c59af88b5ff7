package org.pulsearray.editor.fields;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pulsearray.editor.forms.FormRow;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.widgets.Theme;

/** The widgets of one row, with a line under them for its hint or for what is wrong. */
abstract class RowControl<R extends FormRow> extends Composite {
    private final FormPanel panel;
    private final Class<R> type;
    private final Composite line;
    private final Label message;
    private R row;
    private Optional<Finding> finding = Optional.empty();
    private String refusal = "";

    RowControl(FormPanel panel, Class<R> type, R row, int columns) {
        super(panel.body(), SWT.NONE);
        this.panel = panel;
        this.type = type;
        this.row = row;
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(this);
        line = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 0).applyTo(line);
        message = Labelling.wrapped(this, Theme.Style.MUTED, "");
    }

    /** Brings the widgets up to date with {@link #row()}. */
    abstract void refresh();

    /** Forgets input that the model has not taken. */
    void abandon() {
        refuse("");
    }

    /** Takes the focus, ready for a new value. */
    void beginInput() {
        setFocus();
    }

    final R row() {
        return row;
    }

    final FormPanel panel() {
        return panel;
    }

    /** The parent of the row's own widgets. */
    final Composite line() {
        return line;
    }

    final void show(FormRow next, Optional<Finding> found) {
        if (!found.equals(finding)) {
            refusal = "";
        }
        row = type.cast(next);
        finding = found;
        refresh();
        explain();
    }

    /** Makes an edit, or shows why it was refused. */
    final boolean attempt(Runnable edit) {
        try {
            edit.run();
            refuse("");
            return true;
        } catch (UnitException refused) {
            refuse(refused.getMessage());
            return false;
        }
    }

    private void refuse(String reason) {
        if (!isDisposed() && !reason.equals(refusal)) {
            refusal = reason;
            explain();
            panel.arrange();
            panel.showControl(this);
        }
    }

    private void explain() {
        if (!refusal.isEmpty()) {
            explain(Theme.Style.ERROR, refusal);
        } else if (finding.isPresent()) {
            explain(FormPanel.styleOf(finding.get()), finding.get().message());
        } else {
            explain(
                    Theme.Style.MUTED,
                    row instanceof FormRow.Field field ? field.caption().hint() : "");
        }
    }

    private void explain(Theme.Style style, String text) {
        message.setAlignment(style == Theme.Style.MUTED ? SWT.RIGHT : SWT.LEFT);
        Labelling.set(Theme.styled(message, style), text);
    }
}
