package org.pulsearray.workbench.start;

import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.pulsearray.editor.parts.Editors;

/** Makes a project from a template. It gets a file when it is first saved. */
public final class NewWizard extends Wizard {
    private final TemplatePage page = new TemplatePage();

    private NewWizard() {
        setWindowTitle("New Project");
        addPage(page);
    }

    public static void open(Shell parent) {
        var wizard = new NewWizard();
        var dialog = new WizardDialog(parent, wizard);
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    @Override
    public boolean performFinish() {
        var project = page.project();
        // After the dialog has closed, or that would take the focus back from the new editor.
        getShell().getDisplay().asyncExec(() -> Editors.open(project));
        return true;
    }
}
