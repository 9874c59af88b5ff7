package org.pulsearray.viewer.live;

import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.pulsearray.model.io.InputException;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;

/**
 * Runs the latest of a stream of jobs in the background. Requests are debounced, and a job that is superseded is
 * cancelled. So that an endless stream, such as a drag, still yields results, a young job is first given some grace to
 * deliver one, and the grace grows while none does.
 */
public final class Lane {
    /** Work for a background thread. */
    @FunctionalInterface
    public interface Job {
        void run(Run run) throws SolverException, InputException;
    }

    private static final Executor THREADS = Executors.newCachedThreadPool(
            Thread.ofPlatform().daemon().name("viewer-", 1).factory());
    private static final int LEAST_GRACE = 120;
    private static final int MOST_GRACE = 1000;
    private static final int LONGEST_WAIT = 4;

    private final Display display;
    private final int delay;
    private final Runnable changed;
    private final Runnable advance = this::advance;
    private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
    private final Runnable collect = this::collect;
    private @Nullable Supplier<Job> pending;
    private @Nullable Run running;
    private long firstAsked;
    private long lastAsked;
    private int grace = LEAST_GRACE;
    private Optional<String> failure = Optional.empty();
    private boolean cancelled;

    /**
     * @param delay the quiet, in milliseconds, that a job waits for; but it waits only a few times that in all
     * @param changed told when the lane starts or stops being busy
     */
    public Lane(Display display, int delay, Runnable changed) {
        this.display = display;
        this.delay = delay;
        this.changed = changed;
    }

    public static long millis() {
        return System.nanoTime() / 1_000_000;
    }

    /** The supplier is called on the UI thread when the job starts, if it ever does. */
    public void submit(Supplier<Job> job) {
        lastAsked = millis();
        firstAsked = pending == null ? lastAsked : firstAsked;
        pending = job;
        cancelled = false;
        // SWT runs asyncExec only when no event is waiting, which in a drag is seldom. Timers do get their turn.
        display.timerExec(1, collect);
        advance();
        changed.run();
    }

    /** Drops all work, and forgets how the last job ended. */
    public void clear() {
        pending = null;
        failure = Optional.empty();
        cancelled = false;
        abandon();
    }

    /** Drops all work, at the user's wish. */
    public void cancel() {
        if (isBusy()) {
            clear();
            cancelled = true;
            changed.run();
        }
    }

    public boolean isBusy() {
        return pending != null || running != null;
    }

    public boolean wasCancelled() {
        return cancelled;
    }

    public double progress() {
        return Optional.ofNullable(running).map(run -> run.fraction).orElse(0.0);
    }

    /** Why the last job that ended failed, in words for the user. */
    public Optional<String> failure() {
        return failure;
    }

    private void advance() {
        Supplier<Job> next = pending;
        Run current = running;
        if (next == null) {
            return;
        }
        long due = Math.min(lastAsked + delay, firstAsked + (long) LONGEST_WAIT * delay);
        boolean barren = current != null && !current.delivered;
        if (current != null && barren) {
            due = Math.max(due, current.started + grace);
        }
        if (due > millis()) {
            display.timerExec((int) Math.max(1, due - millis()), advance);
            return;
        }
        grace = barren ? Math.min(MOST_GRACE, 2 * grace) : grace;
        abandon();
        pending = null;
        Job job = next.get();
        var run = new Run();
        running = run;
        THREADS.execute(() -> run.execute(job));
    }

    private void collect() {
        while (!posted.isEmpty()) {
            posted.remove().run();
        }
    }

    private void abandon() {
        Optional.ofNullable(running).ifPresent(run -> run.abandoned = true);
        running = null;
    }

    private void finish(Run run, Optional<String> cause) {
        running = null;
        failure = cause;
        grace = pending == null || millis() - run.started < LEAST_GRACE ? LEAST_GRACE : grace;
        advance();
        changed.run();
    }

    /** One job's monitor, and its way back to the UI thread. */
    public final class Run implements Monitor {
        private final long started = millis();
        private volatile boolean abandoned;
        private volatile double fraction;
        private boolean delivered;

        @Override
        public boolean isCancelled() {
            return abandoned;
        }

        @Override
        public void progress(double done) {
            fraction = done;
        }

        /** Hands over a result on the UI thread, unless this run has been cancelled by then. */
        public void deliver(Runnable result) {
            post(() -> {
                delivered = true;
                result.run();
                advance();
            });
        }

        /** On the UI thread: whether no newer job is waiting. */
        public boolean isLatest() {
            return pending == null;
        }

        private void execute(Job job) {
            Optional<String> cause = attempt(job);
            post(() -> finish(this, cause));
        }

        private Optional<String> attempt(Job job) {
            try {
                job.run(this);
                return Optional.empty();
            } catch (SolverException | InputException refusal) {
                return Optional.of(Objects.toString(refusal.getMessage(), "The solver gave no result."));
            } catch (CancellationException _) {
                return Optional.of("The solver gave up.");
            } catch (OutOfMemoryError _) {
                return Optional.of("There is not enough memory for this plot. Use fewer elements or pulses.");
            } catch (RuntimeException | Error fault) {
                ILog.of(Lane.class).error("A computation for a plot failed", fault);
                return Optional.of("The computation failed: " + fault);
            }
        }

        private void post(Runnable action) {
            posted.add(() -> {
                if (!abandoned) {
                    action.run();
                }
            });
            try {
                display.asyncExec(collect);
            } catch (SWTException displayGone) {
                abandoned = true;
            }
        }
    }
}
