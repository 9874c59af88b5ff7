package org.pulsearray.workbench;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.pulsearray.editor.parts.Editors;

/** What happens as the workbench starts and stops. */
final class Lifecycle extends WorkbenchAdvisor {
    private final List<String> files;
    private final Runnable whenOpen;

    Lifecycle(List<String> files, Runnable whenOpen) {
        this.files = files;
        this.whenOpen = whenOpen;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        window.setTitle("PulseArray");
        window.setInitialSize(new Point(1280, 780));
        window.setShowPerspectiveBar(false);
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        return new WorkbenchWindowAdvisor(window);
    }

    @Override
    public void postStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            files.forEach(file -> Editors.open(Path.of(file)));
            whenOpen.run();
        });
    }
}
