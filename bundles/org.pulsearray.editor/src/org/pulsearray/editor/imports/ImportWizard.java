package org.pulsearray.editor.imports;

import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.session.Document;
import org.pulsearray.session.Selection;
import org.pulsearray.widgets.SwtSession;

/** Imports into the design being shown, as one undo step, or into a new project if none is open. */
final class ImportWizard extends Wizard {
    private final ImportPage page;

    private ImportWizard(ImportPage page) {
        this.page = page;
        setWindowTitle(page.getTitle());
        addPage(page);
    }

    static void open(Shell parent, ImportPage page) {
        var dialog = new WizardDialog(parent, new ImportWizard(page));
        dialog.setHelpAvailable(false);
        dialog.setMinimumPageSize(860, 380);
        dialog.open();
    }

    @Override
    public boolean performFinish() {
        Document document =
                SwtSession.of(getShell().getDisplay()).active().orElseGet(() -> Editors.open(Structure.newProject()));
        document.edit(page.getTitle(), () -> document.select(Selection.of(page.applyTo(document.design()))));
        return true;
    }
}
