package org.pulsearray.workbench.start;

import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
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
import org.pulsearray.session.Document;
import org.pulsearray.widgets.SwtSession;

/** The tab of the welcome page. It has the window to itself while no project is open, and goes when one opens. */
public final class WelcomeEditor extends EditorPart {
    public static final String PERSPECTIVE = "org.pulsearray.workbench.welcome";

    private static final String ID = "org.pulsearray.workbench.welcomePage";
    private static final IEditorInput INPUT = new PlainInput() {
        @Override
        public String getName() {
            return "Welcome";
        }
    };

    private @Nullable WelcomePage page;

    /** A window with no views. */
    public static final class Alone implements IPerspectiveFactory {
        @Override
        @NonNullByDefault({})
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
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        var created = new WelcomePage(parent);
        page = created;
        Editors.session().follow(SwtSession.lifetime(created), event -> {
            if (event == Document.Event.ACTIVATION && Editors.session().active().isPresent()) {
                created.getDisplay().asyncExec(() -> close(created));
            }
        });
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(page).forceFocus();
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
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // It does not allow this.
    }

    private void close(WelcomePage shown) {
        if (!shown.isDisposed() && !Editors.all().isEmpty()) {
            getSite().getPage().closeEditor(this, false);
        }
    }
}
