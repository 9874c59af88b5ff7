package org.pulsearray.editor.parts;

import java.nio.file.Path;
import java.time.Duration;
import org.pulsearray.editor.forms.FormRow.Action;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.session.files.DocumentStore;
import org.pulsearray.session.files.Fingerprint;
import org.pulsearray.session.jobs.Background;
import org.pulsearray.session.jobs.LatestJob;
import org.pulsearray.session.jobs.UiThread;
import org.pulsearray.widgets.SwtSession;

/** Notices when another program changes a document's file. It polls, since network drives send no events. */
final class FileWatch {
    private final DocumentStore store;
    private final Banner banner;
    private final Runnable stateChanged;
    private final LatestJob poll;
    private String lastFailure = "";
    private boolean paused;

    FileWatch(DocumentStore store, Banner banner, Runnable stateChanged) {
        this.store = store;
        this.banner = banner;
        this.stateChanged = stateChanged;
        UiThread ui = SwtSession.thread(banner.getDisplay());
        poll = LatestJob.waiting(ui, "Watching the file", Duration.ofMillis(700), this::failed);
        SwtSession.lifetime(banner).atEnd(poll::clear);
        poll.submit(this::prepare);
    }

    /** For the time in which the product itself writes the file. */
    void setPaused(boolean pause) {
        paused = pause;
    }

    /** The watch goes on, and a failure that repeats is told once. */
    private void failed(String cause) {
        poll.submit(this::prepare);
        if (!cause.equals(lastFailure)) {
            lastFailure = cause;
            banner.show(cause, Banner.DISMISS);
        }
    }

    private LatestJob.Work prepare() {
        Fingerprint seen = store.seen();
        Fingerprint known = store.known();
        var file = store.document().file();
        return run -> {
            Fingerprint now = file.map(seen::renewed).orElse(seen);
            Runnable reaction = now.hasContentOf(seen) ? () -> {} : reaction(file.orElseThrow(), now, known);
            run.deliver(() -> {
                poll.submit(this::prepare);
                lastFailure = "";
                if (!paused && store.seen() == seen && now != seen) {
                    store.see(now);
                    reaction.run();
                    stateChanged.run();
                }
            });
        };
    }

    private Runnable reaction(Path file, Fingerprint now, Fingerprint known) {
        if (now.hasContentOf(known)) {
            return banner::hide;
        }
        if (now.isMissing()) {
            return () -> banner.show(
                    file.getFileName() + " is gone or cannot be read. Save to keep the project.", Banner.DISMISS);
        }
        try {
            Project loaded = ProjectFile.load(file).project();
            return () -> changed(loaded, now);
        } catch (InputException | RuntimeException | OutOfMemoryError fault) {
            String cause = Background.explain("Reading", fault);
            return () -> banner.show(
                    "Another program changed the file, and it cannot be read now. " + cause,
                    new Action("Keep Mine", store::keepOwn));
        }
    }

    private void changed(Project loaded, Fingerprint now) {
        String news = "Another program changed " + store.document().name();
        store.document().endGesture();
        if (store.hasOwnWork()) {
            banner.show(
                    news + ", and you have unsaved changes too.",
                    new Action("Load Theirs", () -> {
                        store.reload(loaded, now);
                        stateChanged.run();
                    }),
                    new Action("Keep Mine", store::keepOwn));
        } else {
            store.reload(loaded, now);
            banner.show(news + ", so it was loaded again. Undo goes back.", Banner.DISMISS);
        }
    }
}
