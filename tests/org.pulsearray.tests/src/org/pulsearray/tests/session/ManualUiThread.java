package org.pulsearray.tests.session;

import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.pulsearray.session.jobs.UiThread;

/** Makes the test's thread the UI thread. No job is seen to end until the test lets its actions run. */
final class ManualUiThread implements UiThread {
    private final BlockingQueue<Runnable> actions = new LinkedBlockingQueue<>();

    @Override
    public void post(Runnable action) {
        actions.add(action);
    }

    /** A job that is woken early asks again. */
    @Override
    public void schedule(int millis, Runnable action) {
        actions.remove(action);
        actions.add(action);
    }

    void runUntil(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Objects.requireNonNull(actions.poll(1, TimeUnit.MINUTES), "Nothing more happens")
                    .run();
        }
    }
}
