package org.pulsearray.editor.parts;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.pulsearray.editor.session.Document;

/** A document, as the workbench hands it to an editor. */
final class ProjectInput extends PlatformObject implements IEditorInput {
    private final Document document;

    ProjectInput(Document document) {
        this.document = document;
    }

    Document document() {
        return document;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public @Nullable ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public String getName() {
        return document.name();
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return document.file().map(String::valueOf).orElse("Not saved yet");
    }
}
