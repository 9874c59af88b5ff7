package org.pulsearray.editor.fields;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.pulsearray.editor.forms.Row;

/** A check box, whose label can be clicked too. */
final class FlagControl extends RowControl<Row.Flag> {
    private final Button box;

    FlagControl(FormPanel panel, Row.Flag row) {
        super(panel, Row.Flag.class, row, 1);
        box = new Button(line(), SWT.CHECK);
        box.setText(Labelling.literal(row.caption().label()));
        box.setToolTipText(Labelling.literal(row.caption().help()));
        box.addListener(SWT.Selection, _ -> {
            if (!attempt(() -> row().set().accept(box.getSelection()))) {
                refresh();
            }
        });
    }

    @Override
    void refresh() {
        box.setSelection(row().value());
    }
}
