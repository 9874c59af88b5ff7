package org.pulsearray.editor.imports;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.handlers.HandlerUtil;
import org.pulsearray.widgets.SwtSession;

/** File > Export, for the design being shown. */
public final class ExportHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        SwtSession.of(Display.getCurrent())
                .active()
                .ifPresent(document -> new ExportDialog(HandlerUtil.getActiveShell(event), document).open());
        return null;
    }

    @Override
    @NonNullByDefault({})
    public void setEnabled(Object context) {
        setBaseEnabled(Display.getCurrent() != null
                && SwtSession.of(Display.getCurrent()).active().isPresent());
    }
}
