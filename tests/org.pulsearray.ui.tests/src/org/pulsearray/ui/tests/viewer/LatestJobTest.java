package org.pulsearray.ui.tests.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.LiveWorkbench.call;
import static org.pulsearray.ui.tests.LiveWorkbench.run;
import static org.pulsearray.ui.tests.LiveWorkbench.waitUntil;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.pulsearray.session.jobs.LatestJob;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.widgets.SwtSession;

class LatestJobTest {
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final LatestJob job =
            call(() -> LatestJob.interrupting(SwtSession.thread(Display.getCurrent()), "Testing", 0, () -> {}));

    private void endless(LatestJob.Run run) {
        log.add(Display.getCurrent() == null ? "started" : "started on the UI thread");
        while (!run.isCancelled()) {
            LockSupport.parkNanos(1_000_000);
        }
        run.deliver(() -> log.add("late"));
        log.add("stopped");
    }

    @Test
    void aSupersededJobIsCancelledAndOnlyTheLatestRuns() {
        run(() -> job.submit(() -> this::endless));
        waitUntil("it starts", () -> log.contains("started"));
        run(() -> {
            job.submit(() -> this::endless);
            job.submit(() -> run -> run.deliver(() -> log.add("latest")));
        });
        waitUntil("all is done", () -> !job.isBusy() && log.contains("stopped"));
        assertEquals(1, call(() -> log.stream().filter("latest"::equals).count()));
        assertTrue(call(() -> !log.contains("late")), log.toString());
    }

    @Test
    void anEndlessStreamOfEditsStillYieldsResults() {
        LatestJob.Work slow = run -> {
            LockSupport.parkNanos(200_000_000);
            run.deliver(() -> log.add("result"));
        };
        waitUntil("results come during the stream", () -> {
            job.submit(() -> slow);
            return log.size() >= 2;
        });
        run(job::clear);
    }

    @Test
    void cancellingStopsTheJobAndARefusalIsKept() {
        run(() -> job.submit(() -> this::endless));
        run(job::cancel);
        waitUntil("it stops", () -> log.contains("stopped"));
        assertTrue(call(job::wasCancelled));
        run(() -> job.submit(() -> _ -> {
            throw new SolverException("Too large.");
        }));
        waitUntil("it fails", () -> !job.isBusy());
        assertEquals(Optional.of("Too large."), call(job::failure));
    }
}
