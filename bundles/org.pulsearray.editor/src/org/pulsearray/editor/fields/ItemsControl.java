package org.pulsearray.editor.fields;

import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.List;
import org.pulsearray.editor.forms.FormRow;

/** A list of parts, one of which is chosen. */
final class ItemsControl extends RowControl<FormRow.Items> {
    private static final int HEIGHT = 96;

    private final List list;

    ItemsControl(FormPanel panel, FormRow.Items row) {
        super(panel, FormRow.Items.class, row, 1);
        list = new List(line(), SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, HEIGHT).applyTo(list);
        list.addListener(SWT.Selection, _ -> {
            if (list.getSelectionIndex() >= 0) {
                row().choose().accept(list.getSelectionIndex());
            }
        });
    }

    @Override
    void refresh() {
        if (!Arrays.asList(list.getItems()).equals(row().lines())) {
            list.setItems(row().lines().toArray(String[]::new));
        }
        if (list.getSelectionIndex() != row().chosen()) {
            list.setSelection(row().chosen());
        }
    }
}
