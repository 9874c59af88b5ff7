package org.pulsearray.workbench.start;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.editor.parts.PlainInput;
import org.pulsearray.editor.session.Document;

/** The tab of the welcome page. It has the window to itself while no project is open, and goes when one opens. */
@NonNullByDefault({})
public final class WelcomeEditor extends EditorPart {
    public static final String PERSPECTIVE = "org.pulsearray.workbench.welcome";

    private static final String ID = "org.pulsearray.workbench.welcomePage";
    private static final IEditorInput INPUT = new PlainInput() {
        @Override
        public String getName() {
            return "Welcome";
        }
    };

    private WelcomePage page;

    /** A window with no views. */
    public static final class Alone implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            layout.setEditorAreaVisible(true);
        }
    }

    public static void open() {
        if (Editors.all().isEmpty()) {
            Editors.showPerspective(PERSPECTIVE);
        }
        Editors.show(INPUT, ID);
    }

    /** Opens it unless a project is open or the window is closing. */
    public static void openIfAlone() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (!workbench.isClosing() && Editors.all().isEmpty()) {
            open();
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new WelcomePage(parent);
        Editors.session().follow(page, event -> {
            if (event == Document.Event.ACTIVATION && Editors.session().active().isPresent()) {
                page.getDisplay().asyncExec(this::close);
            }
        });
    }

    @Override
    public void setFocus() {
        page.forceFocus();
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
    public void doSave(IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // It does not allow this.
    }

    private void close() {
        if (!page.isDisposed() && !Editors.all().isEmpty()) {
            getSite().getPage().closeEditor(this, false);
        }
    }
}
