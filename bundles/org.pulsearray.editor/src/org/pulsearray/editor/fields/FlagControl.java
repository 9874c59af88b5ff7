package org.pulsearray.editor.fields;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.pulsearray.editor.forms.Row;

/** A check box. */
final class FlagControl extends FieldControl<Row.Flag> {
    private final Button box;

    FlagControl(FormPanel panel, Row.Flag row) {
        super(panel, Row.Flag.class, row);
        box = beside(new Button(line(), SWT.CHECK), SWT.DEFAULT);
        box.addListener(SWT.Selection, _ -> {
            if (!attempt(() -> row().set().accept(box.getSelection()))) {
                refresh();
            }
        });
    }

    @Override
    void refresh() {
        super.refresh();
        box.setSelection(row().value());
    }
}
