package org.pulsearray.workbench;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.pulsearray.editor.parts.Dialogs;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.editor.session.Draft;
import org.pulsearray.workbench.start.RecoveryOffer;
import org.pulsearray.workbench.start.WelcomeEditor;

/** What happens as the workbench starts and stops. */
final class Lifecycle extends WorkbenchAdvisor {
    private static final int WAKE_MILLIS = 50;

    private final List<String> files;
    private final Runnable whenOpen;

    Lifecycle(List<String> files, Runnable whenOpen) {
        this.files = files;
        this.whenOpen = whenOpen;
    }

    /** Opens files that were named on the command line or dropped on the window. */
    static void open(List<String> names) {
        for (String name : names) {
            try {
                Editors.open(Path.of(name));
            } catch (InvalidPathException fault) {
                Dialogs.error("Open", name + ": cannot be read: " + fault.getReason() + ". Check the path.");
            }
        }
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return files.isEmpty() ? WelcomeEditor.PERSPECTIVE : Editors.PERSPECTIVE;
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new MainWindow(window);
    }

    /** Eclipse sleeps here until another thread wakes it. On GTK that call can be lost, and no window opens. */
    @Override
    public boolean openWindows() {
        Display display = PlatformUI.getWorkbench().getDisplay();
        try (var alarm = Executors.newSingleThreadScheduledExecutor()) {
            alarm.scheduleWithFixedDelay(display::wake, WAKE_MILLIS, WAKE_MILLIS, TimeUnit.MILLISECONDS);
            return super.openWindows();
        }
    }

    @Override
    public void postStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            if (files.isEmpty()) {
                WelcomeEditor.open();
            }
            // First, so that a file which has unsaved work opens with that work in it.
            RecoveryOffer.make();
            open(files);
            WelcomeEditor.openIfAlone();
            whenOpen.run();
        });
    }

    @Override
    public boolean preShutdown() {
        Draft.focused(PlatformUI.getWorkbench().getDisplay()).ifPresent(Draft::commit);
        return Commands.closeAll();
    }
}
