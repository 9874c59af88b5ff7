package org.pulsearray.editor.imports;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > Import Elements. */
public final class ImportElementsHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        ImportWizard.open(HandlerUtil.getActiveShell(event), new ElementsPage());
        return null;
    }
}
