package org.pulsearray.solver.internal;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;

/** A value that the first caller computes. Others wait and can cancel; if the first one cancels, the next goes on. */
public final class LazyValue<T> {
    /** How the value is made. */
    public interface Maker<V> {
        V make(Monitor monitor) throws SolverException;
    }

    private static final int PATIENCE_MILLISECONDS = 20;

    private final ReentrantLock lock = new ReentrantLock();
    private final Maker<T> maker;
    private volatile @Nullable T value;

    public LazyValue(Maker<T> maker) {
        this.maker = maker;
    }

    public T get(Monitor monitor) throws SolverException {
        @Nullable T known = value;
        if (known != null) {
            return known;
        }
        acquire(monitor);
        try {
            known = value;
            T made = known != null ? known : maker.make(monitor);
            value = made;
            return made;
        } finally {
            lock.unlock();
        }
    }

    /** The value, if it has been made. */
    public Optional<T> known() {
        return Optional.ofNullable(value);
    }

    private void acquire(Monitor monitor) {
        try {
            while (!lock.tryLock(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                monitor.checkCancelled();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
