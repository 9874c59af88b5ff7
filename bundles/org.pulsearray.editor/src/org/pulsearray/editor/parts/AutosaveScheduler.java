package org.pulsearray.editor.parts;

import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.pulsearray.session.files.Autosave;
import org.pulsearray.session.files.DocumentStore;
import org.pulsearray.session.jobs.Background;
import org.pulsearray.widgets.SwtSession;

/** Decides when an open project is autosaved, and when its copy goes. */
final class AutosaveScheduler {
    private static final int DELAY_MILLIS = 1500;

    private final DocumentStore store;
    private final Banner banner;
    private final Display display;
    private final Autosave autosave;
    private boolean due;
    private boolean givenUp;
    private boolean warned;

    AutosaveScheduler(DocumentStore store, Banner banner) {
        this.store = store;
        this.banner = banner;
        this.display = banner.getDisplay();
        this.autosave = new Autosave(store, Autosave.userFolder());
        // An editor that goes any other way, as when the desktop shuts down, leaves its copy for the next start.
        banner.addListener(
                SWT.Dispose,
                _ -> (givenUp ? autosave.discard() : update())
                        .exceptionally(_ -> null)
                        .join());
    }

    void stateChanged() {
        givenUp = false;
        if (!store.isDirty()) {
            autosave.discard();
        } else if (!due) {
            due = true;
            display.timerExec(DELAY_MILLIS, this::tick);
        }
    }

    /** The user has chosen not to save. */
    void giveUp() {
        givenUp = true;
    }

    CompletableFuture<?> update() {
        return store.isDirty() ? autosave.write() : autosave.discard();
    }

    /** The next wait starts when the writing ends, so that copies of a huge project cannot pile up. */
    private void tick() {
        if (banner.isDisposed()) {
            return;
        }
        Object written = store.document().stack().getUndoCommand();
        update().handle((_, failure) -> failure == null ? "" : Background.explain("Writing", failure))
                .thenAcceptAsync(
                        fault -> finished(
                                fault, written == store.document().stack().getUndoCommand()),
                        SwtSession.thread(display)::post);
    }

    private void finished(String fault, boolean current) {
        due = false;
        if (banner.isDisposed()) {
            return;
        }
        if (!fault.isEmpty() && !warned) {
            warned = true;
            banner.show("Autosave failed, so a crash would lose unsaved work. " + fault, Banner.DISMISS);
        }
        if (!current) {
            stateChanged();
        }
    }
}
