package org.pulsearray.editor.fields;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.pulsearray.editor.forms.FormRow;

/** A push button. */
final class ButtonControl extends RowControl<FormRow.Button> {
    private final Button button;

    ButtonControl(FormPanel panel, FormRow.Button row) {
        super(panel, FormRow.Button.class, row, 1);
        button = new Button(line(), SWT.PUSH);
        button.addListener(SWT.Selection, _ -> attempt(row().action().run()));
    }

    @Override
    void refresh() {
        button.setText(row().action().label());
    }
}
