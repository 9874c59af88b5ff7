package org.pulsearray.editor.fields;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.pulsearray.editor.forms.Row;

/** A push button. */
final class ButtonControl extends RowControl<Row.Button> {
    private final Button button;

    ButtonControl(FormPanel panel, Row.Button row) {
        super(panel, Row.Button.class, row, 1);
        button = new Button(line(), SWT.PUSH);
        button.addListener(SWT.Selection, _ -> attempt(row().action().run()));
    }

    @Override
    void refresh() {
        button.setText(row().action().label());
    }
}
