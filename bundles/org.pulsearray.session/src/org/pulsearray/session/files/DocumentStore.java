package org.pulsearray.session.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pulsearray.model.Design;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.session.Document;
import org.pulsearray.session.Selection;

/** A document, and how it stands to its file. */
public final class DocumentStore {
    private final Document document;
    private Fingerprint known;
    private Fingerprint seen;
    /** What another program wrote and the user has chosen to overwrite. */
    private Fingerprint waived = Fingerprint.MISSING;
    /** It holds work from before a crash, of which the command stack knows nothing. */
    private boolean recovered;

    private DocumentStore(Document document, Fingerprint known, boolean recovered) {
        this.document = document;
        this.known = known;
        this.seen = known;
        this.recovered = recovered;
    }

    public static DocumentStore open(Path file) throws InputException {
        // Taken first, so that a change during the reading is noticed later.
        Fingerprint fingerprint = Fingerprint.of(file);
        var document = new Document(ProjectFile.load(file).project());
        document.setFile(file);
        // Worked out here, for a file is opened off the UI thread.
        document.placements();
        return new DocumentStore(document, fingerprint, false);
    }

    /** A project that has no file yet. It is clean until it is edited. */
    public static DocumentStore untitled(Project project, String name) {
        var document = new Document(project);
        document.setName(name);
        return new DocumentStore(document, Fingerprint.MISSING, false);
    }

    static DocumentStore recovered(Document document, Fingerprint known) {
        return new DocumentStore(document, known, true);
    }

    public Document document() {
        return document;
    }

    /** The file as it was last read or written. */
    public Fingerprint known() {
        return known;
    }

    /** The file as it was last looked at. */
    public Fingerprint seen() {
        return seen;
    }

    public void see(Fingerprint now) {
        seen = now;
    }

    /** Whether the user has made changes that were never saved. */
    public boolean hasOwnWork() {
        return recovered || document.stack().isSaveNeeded();
    }

    /** Whether the file does not hold the document, be it for changes here or there. */
    public boolean isDirty() {
        return hasOwnWork() || !seen.hasContentOf(known);
    }

    /** Lets the next save overwrite the file as it was last seen. */
    public void keepOwn() {
        waived = seen;
    }

    /** Whether a save to this file would overwrite what another program wrote, without the user knowing of it. */
    public boolean wouldOverwriteOthers(Path file) {
        if (document.file().filter(file::equals).isEmpty()) {
            return false;
        }
        Fingerprint now = seen.renewed(file);
        return !now.isMissing() && !now.hasContentOf(known) && !now.hasContentOf(waived);
    }

    /** If this fails, the old file is whole and the document as dirty as it was. */
    public void save(Path file) throws IOException {
        ProjectFile.save(document.project(), file);
        document.setFile(file);
        inStep(Fingerprint.of(file));
    }

    /** Takes over what the file now holds, as a step that can be undone. */
    public void reload(Project loaded, Fingerprint fingerprint) {
        Project project = document.project();
        Selection old = document.selection();
        List<Design> designs = List.copyOf(loaded.getDesigns());
        Design shown = designs.stream()
                .filter(design -> design.getName().equals(old.design().getName()))
                .findFirst()
                .orElse(designs.getFirst());
        document.edit("Reload", () -> {
            project.getComments().clear();
            project.getComments().addAll(loaded.getComments());
            project.getDesigns().clear();
            project.getDesigns().addAll(designs);
            document.select(old.place().map(place -> Selection.of(shown, place)).orElse(Selection.of(shown)));
        });
        inStep(fingerprint);
    }

    private void inStep(Fingerprint fingerprint) {
        known = fingerprint;
        seen = fingerprint;
        waived = Fingerprint.MISSING;
        recovered = false;
        document.stack().saveIsDone();
    }
}
