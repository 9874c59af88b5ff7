package org.pulsearray.editor.session;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.change.ChangeDescription;

/** A change that has been made and recorded, as one step of the command stack. */
final class Edit extends AbstractCommand {
    private final ChangeDescription change;
    private final Selection before;
    private final Selection after;

    Edit(String label, ChangeDescription change, Selection before, Selection after) {
        super(label);
        this.change = change;
        this.before = before;
        this.after = after;
    }

    Selection before() {
        return before;
    }

    Selection after() {
        return after;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        // The model was changed while it was recorded.
    }

    @Override
    public void undo() {
        change.applyAndReverse();
    }

    @Override
    public void redo() {
        change.applyAndReverse();
    }
}
