package org.pulsearray.workbench;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.widgets.EditTarget;

/** Sends the Edit menu's cut, copy, paste, delete and select all to whatever has the focus. */
final class FocusEdits {
    private FocusEdits() {}

    static void perform(Display display, EditTarget.Action action) {
        Control focus = display.getFocusControl();
        switch (focus) {
            case Text text -> perform(text, action);
            case Combo combo -> perform(combo, action);
            case null, default -> EditTarget.of(focus).ifPresent(target -> target.perform(action));
        }
    }

    private static void perform(Text text, EditTarget.Action action) {
        switch (action) {
            case CUT -> text.cut();
            case COPY -> text.copy();
            case PASTE -> text.paste();
            case DELETE -> text.insert("");
            case SELECT_ALL -> text.selectAll();
        }
    }

    private static void perform(Combo combo, EditTarget.Action action) {
        switch (action) {
            case CUT, DELETE -> combo.cut();
            case COPY -> combo.copy();
            case PASTE -> combo.paste();
            case SELECT_ALL -> combo.setSelection(new Point(0, combo.getText().length()));
        }
    }
}
