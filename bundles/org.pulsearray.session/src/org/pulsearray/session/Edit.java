package org.pulsearray.session;

import org.eclipse.emf.common.command.AbstractCommand;

/** A change that has been made and recorded, as one step of the command stack. */
final class Edit extends AbstractCommand {
    private final ChangeJournal journal;
    private final Selection before;
    private final Selection after;
    private Change change;

    Edit(String label, ChangeJournal journal, Change change, Selection before, Selection after) {
        super(label);
        this.journal = journal;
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
        change = journal.revert(change);
    }

    @Override
    public void redo() {
        undo();
    }
}
