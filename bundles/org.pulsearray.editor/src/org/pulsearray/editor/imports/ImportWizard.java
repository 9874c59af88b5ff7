package org.pulsearray.editor.imports;

import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Shell;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.model.Design;
import org.pulsearray.model.Project;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.session.Document;
import org.pulsearray.session.Selection;
import org.pulsearray.widgets.SwtSession;

/** Imports into the design being shown, as one undo step, or into a new project if none is open. */
final class ImportWizard extends Wizard {
    private final Function<Design, EObject> change;
    private final Project fresh;

    private ImportWizard(WizardPage page, Function<Design, EObject> change, Project fresh) {
        this.change = change;
        this.fresh = fresh;
        setWindowTitle(page.getTitle());
        addPage(page);
    }

    static void open(Shell parent, ImportPage page) {
        open(parent, page, page::applyTo, Structure.newProject(), 860, 380);
    }

    /**
     * @param change puts the page's result into a design, and returns the part to show
     * @param fresh the project to open if none is open
     */
    static void open(
            Shell parent, WizardPage page, Function<Design, EObject> change, Project fresh, int width, int height) {
        var dialog = new WizardDialog(parent, new ImportWizard(page, change, fresh));
        dialog.setHelpAvailable(false);
        dialog.setMinimumPageSize(width, height);
        dialog.open();
    }

    @Override
    public boolean performFinish() {
        Document document = SwtSession.of(getShell().getDisplay()).active().orElseGet(() -> Editors.open(fresh));
        document.edit(getWindowTitle(), () -> document.select(Selection.of(change.apply(document.design()))));
        return true;
    }
}
