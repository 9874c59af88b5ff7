package org.pulsearray.editor.parts;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.pulsearray.editor.fields.Labelling;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.session.jobs.Background;

/** The small dialogs of the window. */
public final class Dialogs {
    private static final int UNNOTICED_MILLIS = 300;

    private Dialogs() {}

    /** @return the index of the answer; −1 if the dialog was closed without one */
    public static int ask(String title, String question, String... answers) {
        return MessageDialog.open(
                MessageDialog.QUESTION, shell(), title, Labelling.literal(question), SWT.SHEET, answers);
    }

    public static void error(String title, String message) {
        MessageDialog.open(MessageDialog.ERROR, shell(), title, Labelling.literal(message), SWT.SHEET);
    }

    /** A chooser of project files. */
    static FileDialog projects(String title, int style) {
        var dialog = new FileDialog(shell(), style);
        dialog.setText(title);
        dialog.setFilterNames(new String[] {"PulseArray projects", "All files"});
        dialog.setFilterExtensions(new String[] {"*" + ProjectFile.EXTENSION, "*"});
        return dialog;
    }

    /**
     * Does file work off the UI thread, while the user can change nothing. A dialog appears only if it takes long.
     *
     * @return nothing if it failed, which the user has been told
     */
    public static <T> Optional<T> busy(String title, String doing, Callable<T> work) {
        CompletableFuture<T> task = Background.call(doing, work);
        var ended = new CountDownLatch(1);
        task.whenComplete((_, _) -> ended.countDown());
        try {
            if (!ended.await(UNNOTICED_MILLIS, TimeUnit.MILLISECONDS)) {
                var progress = new ProgressMonitorDialog(shell());
                progress.create();
                progress.getShell().setText(doing);
                progress.run(true, false, monitor -> {
                    monitor.beginTask(doing, IProgressMonitor.UNKNOWN);
                    ended.await();
                });
            }
            return Optional.of(task.get());
        } catch (ExecutionException | InvocationTargetException failure) {
            error(title, Background.explain(doing, failure.getCause()));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    private static Shell shell() {
        return Editors.page().getWorkbenchWindow().getShell();
    }
}
