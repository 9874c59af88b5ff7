package org.pulsearray.session.jobs;

/** The one thread that may touch documents and views. */
public interface UiThread {
    /**
     * Runs an action there soon, and returns at once. Any thread may call it. Once the window has gone, nothing runs.
     */
    void post(Runnable action);

    /** On the UI thread: runs an action after a delay. Asking again for the same object replaces the old delay. */
    void schedule(int millis, Runnable action);
}
