package org.pulsearray.editor.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.editor.session.Document;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.io.UserFolder;

/** Keeps a copy of one document's unsaved work aside, for {@link Recovery} to find if this process dies. */
public final class Autosave {
    static final String PROJECT = "unsaved" + ProjectFile.EXTENSION;
    static final String ORIGIN = "origin.properties";
    static final String NAME = "name";
    static final String FILE = "file";
    static final String CONTENT = "content";

    /** One thread, so that a copy and its removal happen in the order they were asked for. */
    private static final Executor WRITER = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("autosave").daemon().factory());

    private final Store store;
    private final Path parent;
    private @Nullable RunFolder folder;

    public Autosave(Store store, Path parent) {
        this.store = store;
        this.parent = parent;
    }

    /** Where the user's copies are kept. */
    public static Path userFolder() {
        return UserFolder.path().resolve("recovery");
    }

    /** Writes the document as it is now, in the background. */
    public CompletableFuture<?> write() {
        Document document = store.document();
        List<Design> designs =
                document.project().getDesigns().stream().map(document::frozen).toList();
        Project copy = ModelFactory.eINSTANCE.createProject();
        copy.getComments().addAll(document.project().getComments());
        var origin = new Properties();
        origin.setProperty(NAME, document.name());
        origin.setProperty(CONTENT, store.known().content());
        document.file().ifPresent(file -> origin.setProperty(FILE, file.toString()));
        return CompletableFuture.runAsync(
                () -> {
                    // The frozen designs are shared, so they cannot be put into a project themselves.
                    copy.getDesigns().addAll(EcoreUtil.copyAll(designs));
                    write(copy, origin);
                },
                WRITER);
    }

    /** Removes the copy, in the background. */
    public CompletableFuture<?> discard() {
        return CompletableFuture.runAsync(
                () -> {
                    if (folder instanceof RunFolder written) {
                        written.delete();
                        folder = null;
                    }
                },
                WRITER);
    }

    private void write(Project project, Properties origin) {
        try {
            RunFolder target = folder instanceof RunFolder existing ? existing : RunFolder.create(parent);
            folder = target;
            PropertyFile.write(target.path().resolve(ORIGIN), origin);
            ProjectFile.save(project, target.path().resolve(PROJECT));
        } catch (IOException cause) {
            throw new CompletionException(cause);
        }
    }
}
