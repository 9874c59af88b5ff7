package org.pulsearray.editor.parts;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.pulsearray.editor.canvas.ArrayPage;
import org.pulsearray.editor.session.Document;
import org.pulsearray.editor.session.Session;

/** The tab of one open project. */
@NonNullByDefault({})
public final class ProjectEditor extends EditorPart {
    static final String ID = "org.pulsearray.editor.project";

    private Composite page;

    public Document document() {
        return ((ProjectInput) getEditorInput()).document();
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new ArrayPage(parent, document());
        Session session = Session.of(parent.getDisplay());
        page.addListener(SWT.Dispose, _ -> {
            if (session.active().filter(document()::equals).isPresent()) {
                session.activate(null);
            }
        });
    }

    @Override
    public void setFocus() {
        Session.of(page.getDisplay()).activate(document());
        page.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}
}
