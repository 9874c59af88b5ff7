package org.pulsearray.editor.parts;

import org.pulsearray.session.files.DocumentStore;

/** A project, as the workbench hands it to an editor. */
final class ProjectInput extends PlainInput {
    private final DocumentStore store;

    ProjectInput(DocumentStore store) {
        this.store = store;
    }

    DocumentStore store() {
        return store;
    }

    @Override
    public String getName() {
        return store.document().name();
    }

    @Override
    public String getToolTipText() {
        return store.document().file().map(String::valueOf).orElse("Not saved yet");
    }
}
