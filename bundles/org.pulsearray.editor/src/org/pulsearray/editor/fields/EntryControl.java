package org.pulsearray.editor.fields;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.editor.forms.FormRow;
import org.pulsearray.editor.forms.Typing;
import org.pulsearray.widgets.Draft;
import org.pulsearray.widgets.ShownUnit;

/** A text field. Enter, or leaving it, sets the value; Esc takes the typing back; the arrow keys step a number. */
final class EntryControl extends FieldControl<FormRow.Entry> implements Draft {
    private static final int PARAGRAPH_HEIGHT = 130;

    private final Text text;
    private String shown = "";
    private boolean typed;

    EntryControl(FormPanel panel, FormRow.Entry row) {
        super(panel, FormRow.Entry.class, row);
        text = row.typing() == Typing.PARAGRAPH
                ? beside(new Text(line(), SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL), PARAGRAPH_HEIGHT)
                : beside(new Text(line(), SWT.BORDER), SWT.DEFAULT);
        if (row.typing() == Typing.PARAGRAPH) {
            ((GridLayout) line().getLayout()).numColumns = 1;
        }
        Draft.attach(text, this);
        text.addListener(SWT.Modify, _ -> typed = true);
        text.addListener(SWT.DefaultSelection, _ -> commit());
        text.addListener(SWT.FocusOut, _ -> commit());
        text.addListener(SWT.KeyDown, this::step);
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                abandon();
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
    }

    @Override
    public void commit() {
        if (!typed) {
            return;
        }
        String input = row().typing().isNumeric()
                ? ShownUnit.complete(text.getText(), row().text().isEmpty() ? row().absent() : row().text())
                : text.getText();
        if (input.equals(shown)) {
            abandon();
        } else if (attempt(() -> row().enter().accept(input))) {
            // The next key may come before the form is refreshed.
            shown = input;
            typed = false;
        }
    }

    @Override
    public boolean revert() {
        boolean differs = typed && !text.getText().equals(shown);
        abandon();
        return differs;
    }

    @Override
    void beginInput() {
        text.setFocus();
        text.selectAll();
    }

    @Override
    void refresh() {
        super.refresh();
        text.setMessage(row().absent());
        if (!typed || !row().text().equals(shown)) {
            abandon();
        }
    }

    @Override
    void abandon() {
        shown = row().text();
        if (!text.getText().equals(shown)) {
            text.setText(shown);
            text.setSelection(text.isFocusControl() ? shown.length() : 0);
        }
        typed = false;
        super.abandon();
    }

    private void step(Event key) {
        if (row().typing() != Typing.PARAGRAPH && (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN)) {
            key.doit = false;
            text.setText(row().typing().step(text.getText(), key.keyCode == SWT.ARROW_UP ? 1 : -1));
            commit();
        }
    }
}
