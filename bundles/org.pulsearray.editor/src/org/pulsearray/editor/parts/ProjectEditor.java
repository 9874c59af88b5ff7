package org.pulsearray.editor.parts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.EditorPart;
import org.pulsearray.editor.canvas.ArrayPage;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.session.Document;
import org.pulsearray.session.files.DocumentStore;
import org.pulsearray.session.files.UserSettings;
import org.pulsearray.widgets.Draft;
import org.pulsearray.widgets.EditTarget;
import org.pulsearray.widgets.SwtSession;

/** The tab of one open project. */
public final class ProjectEditor extends EditorPart implements ISaveablePart2 {
    static final String ID = "org.pulsearray.editor.project";

    /** What exists once the tab has its controls. */
    private record Contents(ArrayPage page, Banner banner, FileWatch watch, AutosaveScheduler autosaves) {}

    private @Nullable Contents contents;

    public Document document() {
        return store().document();
    }

    public ArrayPage page() {
        return contents().page();
    }

    /** Autosaves at once, if there is unsaved work. */
    public CompletableFuture<?> autosave() {
        return contents().autosaves().update();
    }

    DocumentStore store() {
        return ((ProjectInput) getEditorInput()).store();
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        var banner = new Banner(parent);
        var page = new ArrayPage(parent, document());
        Editors.session().open(SwtSession.lifetime(page), document());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        EditTarget.attach(page, this::perform);
        contents = new Contents(
                page,
                banner,
                new FileWatch(store(), banner, this::stateChanged),
                new AutosaveScheduler(store(), banner));
        document().stack().addCommandStackListener(_ -> stateChanged());
    }

    @Override
    public void setFocus() {
        page().setFocus();
    }

    @Override
    public boolean isDirty() {
        return store().isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!save());
    }

    @Override
    public void doSaveAs() {
        askAndSave();
    }

    @Override
    public int promptToSaveOnClose() {
        return mayClose() ? NO : CANCEL;
    }

    /** Asks whether to save unsaved work, and returns whether the user still wants to close. */
    public boolean mayClose() {
        if (!isDirty()) {
            return true;
        }
        getSite().getPage().bringToTop(this);
        int answer = Dialogs.ask(
                "Close", "Save the changes to " + document().name() + "?", "&Save", "Do&n’t Save", "Cancel");
        if (answer == 1) {
            giveUpChanges();
        }
        return answer == 1 || answer == 0 && save();
    }

    /** The user has chosen not to save, so the autosaved copy goes with the tab. */
    void giveUpChanges() {
        contents().autosaves().giveUp();
    }

    /** Saves to the project's file, and asks for one if it has none. Returns whether it was saved. */
    public boolean save() {
        return document().file().map(this::saveTo).orElseGet(this::askAndSave);
    }

    /** Returns whether it was saved; if not, the user has been told why. */
    public boolean saveTo(Path file) {
        Draft.focused(page().getDisplay()).ifPresent(Draft::commit);
        document().endGesture();
        if (Editors.of(file).filter(other -> other != this).isPresent()) {
            Dialogs.error("Save", file + " is open in another tab. Close that one, or choose another name.");
            return false;
        }
        if (store().wouldOverwriteOthers(file)
                && !mayReplace("Another program has changed " + file.getFileName() + ". Replace its changes?")) {
            return false;
        }
        contents().watch().setPaused(true);
        boolean saved = Dialogs.busy("Save", "Writing " + file.getFileName(), () -> {
                    store().save(file);
                    return file;
                })
                .isPresent();
        contents().watch().setPaused(false);
        if (saved) {
            contents().banner().hide();
            document().file().ifPresent(UserSettings.ofUser()::addRecent);
            setPartName(document().name());
            firePropertyChange(PROP_INPUT);
            stateChanged();
        }
        return saved;
    }

    private boolean askAndSave() {
        FileDialog dialog = Dialogs.projects("Save As", SWT.SAVE);
        dialog.setOverwrite(true);
        dialog.setFilterPath(Editors.usualFolder().toString());
        dialog.setFileName(withExtension(document().name()));
        String chosen = dialog.open();
        if (chosen == null) {
            return false;
        }
        // The dialog has asked about the name as it was typed, but not about one that gains its extension here.
        Path file = Path.of(withExtension(chosen));
        boolean unasked = !file.equals(Path.of(chosen)) && Files.exists(file);
        return (!unasked || mayReplace(file.getFileName() + " exists already. Replace it?")) && saveTo(file);
    }

    private Contents contents() {
        return Objects.requireNonNull(contents);
    }

    private void stateChanged() {
        firePropertyChange(IEditorPart.PROP_DIRTY);
        contents().autosaves().stateChanged();
    }

    private void perform(EditTarget.Action action) {
        switch (action) {
            case CUT -> page().cut();
            case COPY -> page().copy();
            case PASTE -> page().paste();
            case DELETE -> page().delete();
            case SELECT_ALL -> page().selectAll();
        }
    }

    private static boolean mayReplace(String question) {
        return Dialogs.ask("Save", question, "Cancel", "&Replace") == 1;
    }

    private static String withExtension(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(ProjectFile.EXTENSION) ? name : name + ProjectFile.EXTENSION;
    }
}
