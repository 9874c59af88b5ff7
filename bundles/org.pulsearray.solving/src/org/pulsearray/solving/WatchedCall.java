package org.pulsearray.solving;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Solver;
import org.pulsearray.solver.api.SolverException;

/** One call of a plugin on another thread. Java cannot kill a thread, so one that will not stop is abandoned. */
final class WatchedCall<T> implements Monitor {
    private static final int GRACE_SECONDS = 2;
    private static final int POLL_MILLIS = 20;

    /** Without a limit, a live solver would leave a busy thread behind at every edit. */
    private static final int MOST_ABANDONED = 2;

    private static final ExecutorService POOL = Executors.newCachedThreadPool(
            Thread.ofPlatform().daemon().name("plugin-", 1).factory());
    private static final List<WatchedCall<?>> ABANDONED = new CopyOnWriteArrayList<>();

    private final Solver solver;
    private final String name;
    private final Monitor caller;
    private final CompletableFuture<T> result = new CompletableFuture<>();
    private volatile boolean cancelled;

    WatchedCall(Solver solver, String name, Monitor caller) {
        this.solver = solver;
        this.name = name;
        this.caller = caller;
    }

    /** The call may throw only a {@link SolverException} or a {@link CancellationException}. */
    T run(SolverGuard.Call<T> call) throws SolverException {
        if (ABANDONED.stream().filter(other -> other.solver == solver).count() >= MOST_ABANDONED) {
            throw new SolverException(name + " is still busy with work that was cancelled."
                    + " Wait for it, choose another solver, or restart PulseArray.");
        }
        Future<?> thread = POOL.submit(() -> {
            try {
                result.complete(call.run(this));
            } catch (SolverException | RuntimeException | Error failure) {
                result.completeExceptionally(failure);
            }
        });
        try {
            while (!isCancelled()) {
                if (endsWithin(POLL_MILLIS)) {
                    return outcome();
                }
            }
            if (!endsWithin(GRACE_SECONDS * 1000)) {
                throw abandon(thread);
            }
        } catch (InterruptedException _) {
            cancelled = true;
            Thread.currentThread().interrupt();
        }
        throw new CancellationException();
    }

    @Override
    public boolean isCancelled() {
        if (!cancelled && caller.isCancelled()) {
            cancelled = true;
        }
        return cancelled;
    }

    @Override
    public int threads() {
        return caller.threads();
    }

    @Override
    public void progress(double fraction) {
        if (!cancelled && !result.isDone() && !Double.isNaN(fraction)) {
            caller.progress(Math.clamp(fraction, 0, 1));
        }
    }

    private boolean endsWithin(int millis) throws InterruptedException {
        try {
            result.get(millis, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | CancellationException | TimeoutException _) {
            return result.isDone();
        }
    }

    private T outcome() throws SolverException {
        if (result.state() == Future.State.FAILED && result.exceptionNow() instanceof SolverException failure) {
            throw failure;
        }
        return result.join();
    }

    private IgnoredCancellation abandon(Future<?> thread) {
        ABANDONED.add(this);
        result.whenComplete((_, _) -> ABANDONED.remove(this));
        thread.cancel(true);
        String message = name + " ignored a cancellation for " + GRACE_SECONDS
                + " s, and may keep a processor busy until PulseArray ends. Tell its author.";
        Solvers.report(message);
        return new IgnoredCancellation(message);
    }
}
