package org.pulsearray.solver.api;

import java.util.ArrayList;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Runs numbered tasks on a monitor's threads, with progress and cancellation between tasks. */
public final class Parallel {
    /** Work that is done once for each index. */
    @FunctionalInterface
    public interface Task {
        void run(int index) throws SolverException;
    }

    private static final ExecutorService POOL = Executors.newCachedThreadPool(
            Thread.ofPlatform().daemon().name("solver-", 1).factory());

    private final int count;
    private final Monitor monitor;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final ConcurrentLinkedQueue<Throwable> failures = new ConcurrentLinkedQueue<>();

    private Parallel(int count, Monitor monitor) {
        this.count = count;
        this.monitor = monitor;
    }

    /** Runs indices 0 to count − 1, and returns when no task is running. The first failure is thrown. */
    public static void forEach(int count, Monitor monitor, Task task) throws SolverException {
        forEachWithState(count, monitor, () -> task);
    }

    /** As {@link #forEach}, but each thread gets a task of its own, which can keep scratch arrays. */
    public static void forEachWithState(int count, Monitor monitor, Supplier<Task> tasks) throws SolverException {
        var run = new Parallel(count, monitor);
        var others = new ArrayList<CompletableFuture<?>>();
        for (int i = 1; i < Math.min(count, monitor.threads()); i++) {
            others.add(CompletableFuture.runAsync(() -> run.work(tasks), POOL));
        }
        run.work(tasks);
        others.forEach(CompletableFuture::join);
        for (Throwable failure : run.failures) {
            switch (failure) {
                case SolverException refusal -> throw refusal;
                case RuntimeException fault -> throw fault;
                default -> throw (Error) failure;
            }
        }
    }

    private void work(Supplier<Task> tasks) {
        try {
            Task task = tasks.get();
            for (int i = next.getAndIncrement(); i < count && failures.isEmpty(); i = next.getAndIncrement()) {
                monitor.checkCancelled();
                task.run(i);
                monitor.progress(done.incrementAndGet() / (double) count);
            }
        } catch (SolverException | RuntimeException | Error failure) {
            failures.add(failure);
        }
    }
}
