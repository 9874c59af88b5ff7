package org.pulsearray.editor.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.widgets.Theme;
import org.pulsearray.widgets.Theme.Style;

/** The line under the array: a running readout, which gives way for a while to the outcome of a command. */
final class CanvasStatusLine {
    private static final int NOTICE_MILLIS = 8000;

    private final Label label;
    private final Runnable expiry = this::dismiss;
    private String readout = "";
    private boolean noticing;

    CanvasStatusLine(Composite parent) {
        label = new Label(parent, SWT.WRAP);
        var data = new GridData(SWT.FILL, SWT.CENTER, true, false);
        data.horizontalIndent = 6;
        data.widthHint = 100;
        label.setLayoutData(data);
        label.addListener(SWT.Dispose, _ -> label.getDisplay().timerExec(-1, expiry));
        show("", false);
    }

    /** Shows a readout as soon as no notice is in its way. */
    void offer(String text) {
        readout = text;
        if (!noticing) {
            show(text, false);
        }
    }

    /** Shows a readout now. */
    void say(String text) {
        noticing = false;
        offer(text);
    }

    void dismiss() {
        say(readout);
    }

    void notice(String text, boolean error) {
        noticing = true;
        show(text, error);
        label.getDisplay().timerExec(error ? 2 * NOTICE_MILLIS : NOTICE_MILLIS, expiry);
    }

    /** Runs an edit, and shows why if it is refused. Returns whether it was made. */
    boolean attempt(Runnable edit) {
        try {
            edit.run();
            return true;
        } catch (UnitException refusal) {
            notice(String.valueOf(refusal.getMessage()), true);
            return false;
        }
    }

    private void show(String text, boolean error) {
        Theme.styled(label, error ? Style.ERROR : noticing ? Style.PLAIN : Style.MUTED);
        // Only a notice may take a second line: a readout that did would make the canvas jump under the pointer.
        label.setText(noticing ? text.replace("&", "&&") : " ");
        int height = label.computeSize(noticing ? Math.max(100, label.getSize().x) : SWT.DEFAULT, SWT.DEFAULT).y;
        label.setText(text.replace("&", "&&"));
        if (label.getLayoutData() instanceof GridData data && data.heightHint != height) {
            data.heightHint = height;
            label.requestLayout();
        }
    }
}
