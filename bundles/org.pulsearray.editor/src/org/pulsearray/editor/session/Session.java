package org.pulsearray.editor.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.pulsearray.editor.session.Document.Event;
import org.pulsearray.solving.Solvers;

/** Which document the views follow: that of the editor on top. There is one session for a display. */
public final class Session {
    private final List<Consumer<Event>> listeners = new CopyOnWriteArrayList<>();
    private final Consumer<Event> relay = event -> listeners.forEach(listener -> listener.accept(event));
    private final Checks checks;
    private Consumer<String> statusLine = _ -> {};
    private @Nullable Document active;

    private Session(Display display) {
        checks = new Checks(display, this);
        listeners.add(checks::documentChanged);
        Runnable pluginsChanged = () -> display.asyncExec(checks::pluginsChanged);
        Solvers.addListener(pluginsChanged);
        display.disposeExec(() -> Solvers.removeListener(pluginsChanged));
    }

    public static Session of(Display display) {
        if (display.getData(Session.class.getName()) instanceof Session session) {
            return session;
        }
        var session = new Session(display);
        display.setData(Session.class.getName(), session);
        return session;
    }

    public Checks checks() {
        return checks;
    }

    /** Shows a sentence in the window's status line for a while. */
    public void announce(String sentence) {
        statusLine.accept(sentence);
    }

    public void setStatusLine(Consumer<String> shown) {
        statusLine = shown;
    }

    public Optional<Document> active() {
        return Optional.ofNullable(active);
    }

    public void activate(@Nullable Document document) {
        if (document != active) {
            active().ifPresent(old -> old.removeListener(relay));
            active = document;
            active().ifPresent(now -> now.addListener(relay));
            relay.accept(Event.ACTIVATION);
        }
    }

    /** Tells the listener about the active document, whichever that is, for as long as the widget lives. */
    public void follow(Widget owner, Consumer<Event> listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, _ -> listeners.remove(listener));
    }
}
