package org.pulsearray.editor.canvas;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Shell;
import org.pulsearray.editor.elements.ElementField;
import org.pulsearray.editor.elements.ElementState;
import org.pulsearray.editor.elements.ElementText;
import org.pulsearray.model.units.UnitException;

/** Puts elements on the system's clipboard and takes them off it. Long tables are worked on off the UI thread. */
record ElementClipboard(Shell shell) {
    private static final long QUICK_ROWS = 2000;

    void write(List<ElementState> elements) {
        String text = work("Copying elements", elements.size(), () -> ElementText.write(elements));
        var clipboard = new Clipboard(shell.getDisplay());
        try {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    /** See {@link ElementText#read}. */
    ElementText.Pasted read(Optional<ElementField> first) {
        var clipboard = new Clipboard(shell.getDisplay());
        try {
            String text = clipboard.getContents(TextTransfer.getInstance()) instanceof String held ? held : "";
            return work(
                    "Reading the clipboard",
                    text.lines().limit(QUICK_ROWS + 1).count(),
                    () -> ElementText.read(text, first));
        } finally {
            clipboard.dispose();
        }
    }

    private <T> T work(String task, long rows, Supplier<T> work) {
        if (rows <= QUICK_ROWS) {
            return work.get();
        }
        var result = new AtomicReference<T>();
        try {
            new ProgressMonitorDialog(shell).run(true, false, monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                result.set(work.get());
            });
        } catch (InvocationTargetException | InterruptedException failure) {
            throw failure.getCause() instanceof UnitException refusal ? refusal : new IllegalStateException(failure);
        }
        return result.get();
    }
}
