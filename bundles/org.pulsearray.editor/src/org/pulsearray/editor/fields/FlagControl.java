package org.pulsearray.editor.fields;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.pulsearray.editor.forms.FormRow;

/** A check box, whose label can be clicked too. */
final class FlagControl extends RowControl<FormRow.Flag> {
    private final Button box;

    FlagControl(FormPanel panel, FormRow.Flag row) {
        super(panel, FormRow.Flag.class, row, 1);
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
