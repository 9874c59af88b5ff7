package org.pulsearray.cli.study;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.pulsearray.solver.api.Monitor;

/** A monitor that Ctrl+C or a termination signal cancels. The process then lives on until this is closed. */
final class Interrupt implements Monitor, AutoCloseable {
    private static final int PATIENCE_SECONDS = 20;

    private final Monitor progress;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::stop, "stop study");
    private volatile boolean cancelled;

    Interrupt(Monitor progress) {
        this.progress = progress;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public int threads() {
        return progress.threads();
    }

    @Override
    public void progress(double fraction) {
        progress.progress(fraction);
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been let go.
        }
    }

    private void stop() {
        cancelled = true;
        try {
            closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
