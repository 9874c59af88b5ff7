package org.pulsearray.widgets;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;

/** What the Edit menu and its keys act on while the focus is in a control. Text fields keep their own. */
@FunctionalInterface
public interface EditTarget {
    /** The entries of the Edit menu that depend on the focus. */
    enum Action {
        CUT,
        COPY,
        PASTE,

        DELETE,
        SELECT_ALL
    }

    /** Does nothing if the action has nothing to act on. */
    void perform(Action action);

    /** Makes the target serve a control and everything inside it. */
    static void attach(Control control, EditTarget target) {
        control.setData(EditTarget.class.getName(), target);
    }

    /** The target of the nearest control that has one. */
    static Optional<EditTarget> of(@Nullable Control focus) {
        for (Control control = focus; control != null; control = control.getParent()) {
            if (control.getData(EditTarget.class.getName()) instanceof EditTarget target) {
                return Optional.of(target);
            }
        }
        return Optional.empty();
    }
}
