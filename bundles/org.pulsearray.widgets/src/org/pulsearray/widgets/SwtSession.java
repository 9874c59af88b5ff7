package org.pulsearray.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.pulsearray.session.Lifetime;
import org.pulsearray.session.Session;
import org.pulsearray.session.jobs.UiThread;

/** Ties a session to SWT. There is one session for a display. */
public final class SwtSession {
    private SwtSession() {}

    public static Session of(Display display) {
        if (display.getData(Session.class.getName()) instanceof Session session) {
            return session;
        }
        var session = new Session(thread(display), display::disposeExec);
        display.setData(Session.class.getName(), session);
        return session;
    }

    public static UiThread thread(Display display) {
        return new DisplayThread(display);
    }

    /** Until the widget is disposed of. */
    public static Lifetime lifetime(Widget widget) {
        return action -> widget.addListener(SWT.Dispose, _ -> action.run());
    }

    private record DisplayThread(Display display) implements UiThread {
        @Override
        public void post(Runnable action) {
            try {
                display.asyncExec(action);
            } catch (SWTException failure) {
                if (failure.code != SWT.ERROR_DEVICE_DISPOSED) {
                    throw failure;
                }
            }
        }

        @Override
        public void schedule(int millis, Runnable action) {
            display.timerExec(millis, action);
        }
    }
}
