package org.pulsearray.editor.parts;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.pulsearray.editor.forms.FormRow;
import org.pulsearray.session.Selection;

/** The form of the selection. */
public final class PropertiesView extends ControlView<PropertiesPage> {
    public static final String ID = "org.pulsearray.editor.properties";

    /** Selects a part of the active document, and puts the focus in one of its fields. */
    static void reveal(EObject part, FormRow.Key field) {
        Editors.session().active().ifPresent(document -> {
            document.select(Selection.of(part));
            ((PropertiesView) Editors.showView(ID, IWorkbenchPage.VIEW_ACTIVATE))
                    .control()
                    .focus(field);
        });
    }

    @Override
    PropertiesPage create(Composite parent) {
        return new PropertiesPage(parent);
    }
}
