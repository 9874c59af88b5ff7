package org.pulsearray.editor.fields;

import org.eclipse.swt.widgets.Label;
import org.pulsearray.editor.forms.FormRow;
import org.pulsearray.widgets.Theme;

/** A sentence or two of explanation. */
final class NoteControl extends RowControl<FormRow.Note> {
    private final Label label;

    NoteControl(FormPanel panel, FormRow.Note row) {
        super(panel, FormRow.Note.class, row, 1);
        label = Labelling.wrapped(line(), Theme.Style.MUTED, row.text());
    }

    @Override
    void refresh() {
        Labelling.set(label, row().text());
    }
}
