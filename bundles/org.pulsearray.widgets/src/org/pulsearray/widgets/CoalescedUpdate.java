package org.pulsearray.widgets;

import org.eclipse.swt.widgets.Widget;

/** Runs an update once the current event is over, however often it was asked for meanwhile. */
public final class CoalescedUpdate {
    private static final int LATEST_MILLIS = 20;

    private final Widget owner;
    private final Runnable update;
    private boolean asked;

    public CoalescedUpdate(Widget owner, Runnable update) {
        this.owner = owner;
        this.update = update;
    }

    public void request() {
        if (!asked) {
            asked = true;
            owner.getDisplay().asyncExec(this::flush);
            // That waits until nothing is left to paint, which may be long while a progress bar runs.
            owner.getDisplay().timerExec(LATEST_MILLIS, this::flush);
        }
    }

    /** Runs the update now, if it was asked for. */
    public void flush() {
        if (asked && !owner.isDisposed()) {
            asked = false;
            update.run();
        }
    }
}
