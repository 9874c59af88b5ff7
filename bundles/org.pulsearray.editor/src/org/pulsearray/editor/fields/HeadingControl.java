package org.pulsearray.editor.fields;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Label;
import org.pulsearray.editor.forms.FormRow;
import org.pulsearray.widgets.Theme;

/** A heading, with its actions as links. */
final class HeadingControl extends RowControl<FormRow.Heading> {
    private final Label label;

    HeadingControl(FormPanel panel, FormRow.Heading row) {
        super(panel, FormRow.Heading.class, row, 1 + row.actions().size());
        ((GridData) getLayoutData()).verticalIndent = 4;
        label = Labelling.wrapped(line(), Theme.Style.HEADING, row.text());
        for (int i = 0; i < row.actions().size(); i++) {
            int index = i;
            Labelling.link(
                    line(),
                    row.actions().get(i).label(),
                    () -> attempt(row().actions().get(index).run()));
        }
    }

    @Override
    void refresh() {
        Labelling.set(label, row().text());
    }
}
