package org.pulsearray.solver.api;

import java.util.concurrent.CancellationException;

/** A computation's link to whoever waits for it. Safe on any thread. */
public interface Monitor {
    /** Never cancelled, on all cores. */
    Monitor NONE = () -> false;

    boolean isCancelled();

    /** The most threads, or child processes, to keep busy. */
    default int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Reports how much of the current call is done, from 0 to 1. */
    default void progress(double fraction) {}

    /** Throws if cancelled. Call it at least every 50 ms. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** A monitor for a step that takes this one's progress from {@code from} to {@code to}. */
    default Monitor part(double from, double to) {
        return new PartMonitor(this, from, to, threads());
    }

    /** A monitor for one of many tasks that run side by side: one thread, and no progress of its own. */
    default Monitor worker() {
        return new PartMonitor(this::isCancelled, 0, 1, 1);
    }
}
