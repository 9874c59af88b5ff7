package org.pulsearray.ui.tests.workbench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.pulsearray.editor.forms.Form;
import org.pulsearray.editor.forms.FormRow;
import org.pulsearray.editor.forms.Host;
import org.pulsearray.model.Design;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.session.DesignDiagnostics;
import org.pulsearray.session.Document;
import org.pulsearray.session.Selection;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solving.Solvers;
import org.pulsearray.solving.plugins.InstalledSolver;

/** Fills in the forms of the paper's array, with no window. */
final class FormUser implements Host {
    final Document document = new Document(Structure.newProject());
    final List<String> notices = new ArrayList<>();

    private final Map<Design, DesignDiagnostics> diagnosticsByDesign = new HashMap<>();

    Design design() {
        return document.design();
    }

    String text() {
        return ProjectFile.toText(document.project());
    }

    FormUser at(EReference place) {
        document.select(Selection.of(design(), place));
        return this;
    }

    FormUser at(EObject part) {
        document.select(Selection.of(part));
        return this;
    }

    List<FormRow> rows() {
        return Form.of(document, this);
    }

    <T extends FormRow.Field> T field(Class<T> type, String label) {
        return rows().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(row -> row.caption().label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The form has no field " + label));
    }

    FormUser type(String label, String text) {
        field(FormRow.Entry.class, label).enter().accept(text);
        return this;
    }

    FormUser choose(String label, String option) {
        FormRow.Choice choice = field(FormRow.Choice.class, label);
        choice.choose().accept(choice.options().indexOf(option));
        return this;
    }

    FormUser press(String label) {
        rows().stream()
                .flatMap(row -> actions(row).stream())
                .filter(action -> action.label().equals(label))
                .findFirst()
                .orElseThrow()
                .run()
                .run();
        return this;
    }

    static List<FormRow.Action> actions(FormRow row) {
        return switch (row) {
            case FormRow.Heading heading -> heading.actions();
            case FormRow.Button button -> List.of(button.action());
            default -> List.of();
        };
    }

    @Override
    public List<SolverInfo> solvers() {
        return Solvers.installed().stream().map(InstalledSolver::info).toList();
    }

    @Override
    public DesignDiagnostics diagnostics() {
        return diagnosticsByDesign.computeIfAbsent(
                document.frozen(design()), _ -> DesignDiagnostics.of(document.expanded(design())));
    }

    @Override
    public void notice(String sentences) {
        if (!sentences.isEmpty()) {
            notices.add(sentences);
        }
    }

    @Override
    public void execute(String commandId) {
        notices.add(commandId);
    }
}
