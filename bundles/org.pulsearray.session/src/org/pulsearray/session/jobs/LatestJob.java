package org.pulsearray.session.jobs;

import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.io.InputException;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;

/** Background work of which only the latest request matters. Its methods are for the UI thread. */
public final class LatestJob {
    /** The part of a request that runs off the UI thread. */
    @FunctionalInterface
    public interface Work {
        void run(Run run) throws SolverException, InputException;
    }

    private static final int LEAST_GRACE = 120;
    private static final int MOST_GRACE = 1000;
    private static final int LONGEST_WAIT = 4;

    private final UiThread ui;
    private final String name;
    private final int delay;
    private final boolean interrupts;
    private final Runnable advance = this::advance;
    private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
    private final Runnable collect = this::collect;
    private Runnable changed = () -> {};
    private Consumer<String> failed = _ -> {};
    private @Nullable Supplier<Work> pending;
    private @Nullable Run running;
    private long firstAsked;
    private long lastAsked;
    private int grace = LEAST_GRACE;
    private Optional<String> failure = Optional.empty();
    private boolean cancelled;

    private LatestJob(UiThread ui, String name, int delay, boolean interrupts) {
        this.ui = ui;
        this.name = name;
        this.delay = delay;
        this.interrupts = interrupts;
    }

    /**
     * For work that watches its monitor: a new request cancels the run under way. So that an endless stream, such as a
     * drag, still yields results, a young run is first given some grace to deliver one, which grows while none does.
     *
     * @param name what it does, such as "Solving", for messages
     * @param delay the quiet, in milliseconds, that a request waits for; but it waits only a few times that in all
     * @param changed told when it starts or stops being busy; it must then show any {@link #failure}
     */
    public static LatestJob interrupting(UiThread ui, String name, int delay, Runnable changed) {
        var job = new LatestJob(ui, name, delay, true);
        job.changed = changed;
        return job;
    }

    /**
     * For work that cannot be stopped: a request waits until the requests pause and the run under way has ended.
     *
     * @param failed told why a run failed, unless a newer request is waiting
     */
    public static LatestJob waiting(UiThread ui, String name, Duration pause, Consumer<String> failed) {
        var job = new LatestJob(ui, name, (int) pause.toMillis(), false);
        job.failed = failed;
        return job;
    }

    public static long millis() {
        return System.nanoTime() / 1_000_000;
    }

    /** The supplier gathers the input. It is called on the UI thread when the work starts, if it ever does. */
    public void submit(Supplier<Work> request) {
        lastAsked = millis();
        firstAsked = pending == null ? lastAsked : firstAsked;
        pending = request;
        cancelled = false;
        if (interrupts) {
            // What is posted runs only when no event is waiting, which in a drag is seldom. Timers do get their turn.
            ui.schedule(1, collect);
            advance();
        } else {
            ui.schedule(delay, advance);
        }
        changed.run();
    }

    /** Drops all work, and forgets how the last run ended. */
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

    /** Whether the latest request is the one under way. */
    public boolean isRunningLatest() {
        return pending == null && running != null;
    }

    public boolean wasCancelled() {
        return cancelled;
    }

    public double progress() {
        return Optional.ofNullable(running).map(run -> run.fraction).orElse(0.0);
    }

    /** Why the last run that ended failed, in words for the user. */
    public Optional<String> failure() {
        return failure;
    }

    private void advance() {
        Supplier<Work> next = pending;
        Run current = running;
        if (next == null || current != null && !interrupts) {
            return;
        }
        long due =
                interrupts ? Math.min(lastAsked + delay, firstAsked + (long) LONGEST_WAIT * delay) : lastAsked + delay;
        boolean fruitless = current != null && !current.delivered;
        if (current != null && fruitless) {
            due = Math.max(due, current.started + grace);
        }
        if (due > millis()) {
            ui.schedule((int) Math.max(1, due - millis()), advance);
            return;
        }
        grace = fruitless ? Math.min(MOST_GRACE, 2 * grace) : grace;
        abandon();
        pending = null;
        Work work = gather(next);
        var run = new Run();
        running = run;
        Background.start(name, monitor -> run.execute(work, monitor));
    }

    /** A failure to gather the input takes the same way to the user as any other. */
    private static Work gather(Supplier<Work> request) {
        try {
            return request.get();
        } catch (RuntimeException fault) {
            return _ -> {
                throw fault;
            };
        }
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
        if (pending == null) {
            cause.ifPresent(failed);
        }
        advance();
        changed.run();
    }

    /** One run's monitor, and its way back to the UI thread. */
    public final class Run implements Monitor {
        private final long started = millis();

        /** The platform cancels this when it shuts down. */
        private volatile IProgressMonitor platform = new NullProgressMonitor();

        private volatile boolean abandoned;
        private volatile double fraction;
        private boolean delivered;

        @Override
        public boolean isCancelled() {
            return abandoned || platform.isCanceled();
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

        /** On the UI thread: whether no newer request is waiting. */
        public boolean isLatest() {
            return pending == null;
        }

        private void execute(Work work, @Nullable IProgressMonitor monitor) {
            if (monitor != null) {
                platform = monitor;
            }
            Optional<String> cause = attempt(work);
            post(() -> finish(this, cause));
        }

        private Optional<String> attempt(Work work) {
            try {
                work.run(this);
                return Optional.empty();
            } catch (SolverException | InputException | RuntimeException | Error fault) {
                return Optional.of(Background.explain(name, fault));
            }
        }

        private void post(Runnable action) {
            posted.add(() -> {
                if (!abandoned) {
                    action.run();
                }
            });
            ui.post(collect);
        }
    }
}
