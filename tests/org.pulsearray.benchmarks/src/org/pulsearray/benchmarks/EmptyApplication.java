package org.pulsearray.benchmarks;

import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The yardstick for start-up: it does nothing or, with the property {@code empty.window}, opens an empty workbench. */
public final class EmptyApplication implements IApplication {
    static final String TITLE = "Empty workbench";

    @Override
    public Object start(IApplicationContext context) {
        if (Boolean.getBoolean("empty.window")) {
            Window.open();
        }
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // The benchmark ends the process.
    }

    /** Starts and stops Equinox as its own launcher does, which the product does not carry. */
    public static final class Start {
        private Start() {}

        public static void main(String[] arguments) throws Exception {
            System.exit((Integer) EclipseStarter.run(arguments, null));
        }
    }

    /** A class of its own, so that the application with no window loads nothing of the workbench. */
    private static final class Window extends WorkbenchAdvisor {
        static void open() {
            PlatformUI.createAndRunWorkbench(PlatformUI.createDisplay(), new Window());
        }

        @Override
        public String getInitialWindowPerspectiveId() {
            return null;
        }

        @Override
        public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
            window.setTitle(TITLE);
            return new WorkbenchWindowAdvisor(window);
        }
    }
}
