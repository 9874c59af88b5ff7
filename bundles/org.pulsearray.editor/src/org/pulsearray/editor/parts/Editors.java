package org.pulsearray.editor.parts;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.pulsearray.editor.session.Document;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;

/** Opens projects in the window. */
public final class Editors {
    private Editors() {}

    /** The page of the one window. */
    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Opens a file, or tells the user why it cannot be opened. */
    public static Optional<Document> open(Path file) {
        try {
            var document = new Document(ProjectFile.load(file).project());
            document.setFile(file);
            return Optional.of(show(document));
        } catch (InputException fault) {
            MessageDialog.openError(page().getWorkbenchWindow().getShell(), "Open", fault.getMessage());
            return Optional.empty();
        }
    }

    /** Opens a project that has no file yet. */
    public static Document open(Project project) {
        return show(new Document(project));
    }

    private static Document show(Document document) {
        try {
            page().openEditor(new ProjectInput(document), ProjectEditor.ID).setFocus();
        } catch (PartInitException fault) {
            throw new IllegalStateException(fault);
        }
        return document;
    }
}
