package org.pulsearray.widgets;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Text that is being typed and is not in the model yet. A save takes it in first; an undo takes it back first. */
public interface Draft {
    void commit();

    /** @return whether there was anything to take back */
    boolean revert();

    static void attach(Control field, Draft draft) {
        field.setData(Draft.class.getName(), draft);
    }

    /** That of the field which has the focus. */
    static Optional<Draft> focused(Display display) {
        return display.getFocusControl() instanceof Control focus
                        && focus.getData(Draft.class.getName()) instanceof Draft draft
                ? Optional.of(draft)
                : Optional.empty();
    }
}
