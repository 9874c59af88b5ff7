package org.pulsearray.editor.fields;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pulsearray.editor.forms.FormRow;

/** A label, and the widget of its value. */
abstract class FieldControl<R extends FormRow.Field> extends RowControl<R> {
    private final Label label;

    FieldControl(FormPanel panel, Class<R> type, R row) {
        super(panel, type, row, 2);
        label = new Label(line(), SWT.WRAP);
        label.setText(Labelling.literal(row.caption().label()));
        GridDataFactory.swtDefaults().hint(panel.labelWidth(), SWT.DEFAULT).applyTo(label);
    }

    /** Puts the widget of the value beside the label. */
    final <T extends Control> T beside(T value, int height) {
        GridDataFactory.fillDefaults().grab(true, false).hint(40, height).applyTo(value);
        value.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = row().caption().label()));
        return value;
    }

    @Override
    void refresh() {
        String help = Labelling.literal(row().caption().help());
        for (Control part : line().getChildren()) {
            if (!help.equals(part.getToolTipText())) {
                part.setToolTipText(help);
            }
        }
    }
}
