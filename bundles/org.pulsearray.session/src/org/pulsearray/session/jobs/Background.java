package org.pulsearray.session.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.pulsearray.model.io.InputException;
import org.pulsearray.solver.api.SolverException;

/** Work that must run to its end, such as writing a file. Work that a later request replaces is a {@link LatestJob}. */
public final class Background {
    private Background() {}

    /** Runs each task as a job of its own. */
    public static Executor executor(String name) {
        return task -> start(name, _ -> task.run());
    }

    public static <T> CompletableFuture<T> call(String name, Callable<T> work) {
        var outcome = new CompletableFuture<T>();
        start(name, _ -> {
            try {
                outcome.complete(work.call());
            } catch (Exception | Error failure) {
                outcome.completeExceptionally(failure);
            }
        });
        return outcome;
    }

    /** Hands the result, or else the failure in words for the user, to the UI thread. */
    public static <T> void run(UiThread ui, String name, Callable<T> work, Consumer<T> done, Consumer<String> failed) {
        call(name, work)
                .thenAccept(result -> ui.post(() -> done.accept(result)))
                .exceptionally(failure -> {
                    String cause = explain(name, failure);
                    ui.post(() -> failed.accept(cause));
                    return null;
                });
    }

    /**
     * A failure in words for the user. One that points to a fault in the product is also logged.
     *
     * @param name of the work, such as "Solving"
     */
    public static String explain(String name, Throwable failure) {
        return switch (failure) {
            case CompletionException _, ExecutionException _, UncheckedIOException _
            when failure.getCause() instanceof Throwable cause -> explain(name, cause);
            case SolverException _, InputException _, IOException _ ->
                Objects.toString(failure.getMessage(), name + " failed.");
            case CancellationException _ -> name + " was given up.";
            case OutOfMemoryError _ -> name + " needs more memory than there is. Use fewer elements or pulses.";
            default -> {
                ILog.of(Background.class).error(name + " failed", failure);
                yield name + " failed unexpectedly: " + failure;
            }
        };
    }

    static void start(String name, ICoreRunnable work) {
        Job job = Job.createSystem(name, work);
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
    }
}
