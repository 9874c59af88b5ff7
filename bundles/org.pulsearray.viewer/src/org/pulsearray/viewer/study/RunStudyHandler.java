package org.pulsearray.viewer.study;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows the studies, and runs or stops the selected one. */
public final class RunStudyHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        try {
            ((StudiesView) HandlerUtil.getActiveWorkbenchWindowChecked(event)
                            .getActivePage()
                            .showView(StudiesView.ID))
                    .runOrStop();
            return null;
        } catch (PartInitException cause) {
            throw new ExecutionException("The studies cannot be shown.", cause);
        }
    }
}
