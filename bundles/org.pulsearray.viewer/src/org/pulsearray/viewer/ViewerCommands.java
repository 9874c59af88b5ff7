package org.pulsearray.viewer;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.pulsearray.session.live.LiveResults;
import org.pulsearray.widgets.SwtSession;

/** Carries out the viewer's commands in the Analysis menu. */
public final class ViewerCommands extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        LiveResults results = SwtSession.of(Display.getCurrent()).results();
        switch (event.getCommand().getId()) {
            case "org.pulsearray.solve" -> results.solve();
            case "org.pulsearray.cancel" -> results.cancel();
            case "org.pulsearray.pin" -> results.pin();
            case "org.pulsearray.clearComparison" -> results.comparison().clear();
            case "org.pulsearray.followBeam" -> results.pointer().followBeam();
            default -> throw new IllegalArgumentException(event.getCommand().getId());
        }
        return null;
    }
}
