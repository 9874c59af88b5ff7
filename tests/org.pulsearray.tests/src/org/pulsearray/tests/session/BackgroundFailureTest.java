package org.pulsearray.tests.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.pulsearray.session.jobs.Background;
import org.pulsearray.session.jobs.LatestJob;

class BackgroundFailureTest {
    private final ManualUiThread ui = new ManualUiThread();
    private final List<String> shown = new ArrayList<>();

    @Test
    void eachFailureIsShownAndTheNextRequestRuns() throws Exception {
        LatestJob job = LatestJob.waiting(ui, "Watching", Duration.ZERO, shown::add);
        List<Supplier<LatestJob.Work>> requests = List.of(
                () -> {
                    throw new UncheckedIOException(new IOException("No input."));
                },
                () -> _ -> {
                    throw new OutOfMemoryError();
                },
                () -> run -> run.deliver(() -> shown.add("Done.")));
        for (var request : requests) {
            job.submit(request);
            ui.runUntil(() -> !job.isBusy());
        }
        assertEquals(
                List.of(
                        "No input.",
                        "Watching needs more memory than there is. Use fewer elements or pulses.",
                        "Done."),
                shown);
    }

    @Test
    void workThatRunsOnceShowsItsFailureToo() throws Exception {
        Background.<String>run(
                ui,
                "Exporting",
                () -> {
                    throw new IOException("The disk is full.");
                },
                _ -> shown.add("Done."),
                shown::add);
        ui.runUntil(() -> !shown.isEmpty());
        assertEquals(List.of("The disk is full."), shown);
    }
}
