package org.pulsearray.session.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.session.Document;

/** Unsaved work that an instance left behind. No other instance is offered it until it is postponed. */
public final class Recovery {
    private final RunFolder folder;
    private final Properties origin;

    private Recovery(RunFolder folder) {
        this.folder = folder;
        this.origin = PropertyFile.read(folder.path().resolve(Autosave.ORIGIN));
    }

    /** The newest first. The work of instances that still run is left alone. */
    public static List<Recovery> find(Path parent) {
        var found = new ArrayList<Recovery>();
        for (RunFolder folder : RunFolder.abandoned(parent)) {
            var recovery = new Recovery(folder);
            if (Files.exists(recovery.copy())) {
                found.add(recovery);
            } else {
                folder.delete();
            }
        }
        found.sort(Comparator.comparing(Recovery::time).reversed());
        return found;
    }

    public String name() {
        return origin.getProperty(Autosave.NAME, "Recovered");
    }

    /** The file that the work belongs to, if it had one. */
    public Optional<Path> file() {
        return Optional.ofNullable(origin.getProperty(Autosave.FILE)).map(Path::of);
    }

    public Instant time() {
        return Instant.ofEpochMilli(copy().toFile().lastModified());
    }

    /**
     * The work, as a dirty document. The copy stays until it is discarded.
     *
     * @param detached whether it is to have no file, because another document has that file already
     */
    public DocumentStore restore(boolean detached) throws InputException {
        var document = new Document(ProjectFile.loadApart(copy()).project());
        document.setName(detached ? "Recovered " + name() : name());
        file().filter(_ -> !detached).ifPresent(document::setFile);
        return DocumentStore.recovered(document, new Fingerprint("", origin.getProperty(Autosave.CONTENT, "")));
    }

    public void discard() {
        folder.delete();
    }

    /** Leaves the work for the next start. */
    public void postpone() {
        folder.release();
    }

    private Path copy() {
        return folder.path().resolve(Autosave.PROJECT);
    }
}
