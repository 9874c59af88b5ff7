package org.pulsearray.editor.session;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;

/** Work that is done again in the background whenever its input has changed, one run at a time. */
public final class Latest {
    /** The part of a run that is off the UI thread. It returns the last part, which is on it again. */
    @FunctionalInterface
    public interface Work {
        Runnable compute();
    }

    private final Display display;
    private final int delay;
    private final Supplier<Work> prepare;
    private final Runnable timer = this::start;
    private boolean running;
    private boolean stale;

    /**
     * @param quiet how long requests must pause before a run starts
     * @param prepare gathers a run's input, on the UI thread
     */
    public Latest(Display display, Duration quiet, Supplier<Work> prepare) {
        this.display = display;
        this.delay = (int) quiet.toMillis();
        this.prepare = prepare;
    }

    public void request() {
        stale = true;
        display.timerExec(delay, timer);
    }

    /** Whether there has been a request since the last run began. */
    public boolean isStale() {
        return stale;
    }

    private void start() {
        if (running || !stale) {
            return;
        }
        Work work = prepare.get();
        running = true;
        stale = false;
        CompletableFuture.supplyAsync(work::compute, Thread.ofPlatform().daemon()::start)
                .exceptionally(failure -> () -> ILog.of(Latest.class).error("Background work failed", failure))
                .thenAccept(show -> display.asyncExec(() -> finish(show)));
    }

    private void finish(Runnable show) {
        running = false;
        if (stale) {
            request();
        }
        show.run();
    }
}
