package org.pulsearray.workbench.start;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.pulsearray.editor.parts.Dialogs;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.session.files.Autosave;
import org.pulsearray.session.files.Recovery;

/** Offers the work that was left unsaved when the product last ended without asking. */
public final class RecoveryOffer {
    private static final String TITLE = "Recover Unsaved Work";
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd 'at' HH:mm", Locale.ROOT);

    private RecoveryOffer() {}

    public static void make() {
        for (Recovery work : Recovery.find(Autosave.userFolder())) {
            String question = "PulseArray ended with unsaved changes to "
                    + work.file().map(String::valueOf).orElse(work.name()) + ". They were put aside on "
                    + TIME.format(work.time().atZone(ZoneId.systemDefault()))
                    + ".\n\nRecovering them changes no file until you save.";
            switch (Dialogs.ask(TITLE, question, "&Recover", "&Discard", "&Later")) {
                case 0 -> recover(work);
                case 1 -> work.discard();
                default -> work.postpone();
            }
        }
    }

    /** The old copy goes only once the new editor has written its own. */
    private static void recover(Recovery work) {
        boolean taken = work.file().flatMap(Editors::of).isPresent();
        Dialogs.busy(TITLE, "Reading " + work.name(), () -> work.restore(taken))
                .ifPresentOrElse(store -> Editors.show(store).autosave().thenRun(work::discard), work::postpone);
    }
}
