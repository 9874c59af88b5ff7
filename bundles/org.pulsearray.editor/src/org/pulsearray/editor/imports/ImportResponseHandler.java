package org.pulsearray.editor.imports;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.pulsearray.model.Design;
import org.pulsearray.model.Project;
import org.pulsearray.session.Document;
import org.pulsearray.session.files.Template;
import org.pulsearray.widgets.SwtSession;

/** File > Import Pattern, Import Embedded Patterns and Import Feed Network. */
public final class ImportResponseHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        ResponseKind kind =
                switch (event.getCommand().getId()) {
                    case "org.pulsearray.importPattern" -> ResponseKind.PATTERN;
                    case "org.pulsearray.importPorts" -> ResponseKind.PORTS;
                    default -> ResponseKind.FEED;
                };
        Shell shell = HandlerUtil.getActiveShell(event);
        Project fresh = Template.SINGLE.create();
        Design target = SwtSession.of(shell.getDisplay())
                .active()
                .map(Document::design)
                .orElse(fresh.getDesigns().getFirst());
        var page = new ResponsePage(kind, EcoreUtil.copy(target));
        ImportWizard.open(shell, page, page::applyTo, fresh, 1040, 560);
        return null;
    }
}
