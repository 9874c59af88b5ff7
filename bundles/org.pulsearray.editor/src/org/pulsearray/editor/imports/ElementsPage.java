package org.pulsearray.editor.imports;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.editor.elements.ElementEdits;
import org.pulsearray.exchange.imports.Column;
import org.pulsearray.exchange.imports.ElementImport;
import org.pulsearray.exchange.imports.Hints;
import org.pulsearray.exchange.imports.Imported;
import org.pulsearray.exchange.imports.Role;
import org.pulsearray.exchange.table.Heading;
import org.pulsearray.exchange.table.UserTable;
import org.pulsearray.model.Design;
import org.pulsearray.model.Entry;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Quantity;

/** Imports a table of elements in the place of a design's layout. */
final class ElementsPage extends ImportPage {
    private record Details(Text phaseFrequency, Button keepSteering, Button keepTaper, Label summary) {}

    private @Nullable Details details;
    private @Nullable ListLayout layout;
    private boolean keepingChosen;

    ElementsPage() {
        super(
                "Import Elements",
                "Choose a text or .xlsx table of positions, and optionally weights, delays and normals. It replaces"
                        + " the layout and its overrides.",
                Role.OF_ELEMENTS,
                8);
    }

    @Override
    void createDetails(Composite parent) {
        Composite row = Fields.row(parent, 4);
        Text phaseFrequency = Fields.text(row, "Phase frequency", this::reread);
        phaseFrequency.setMessage("for a phase column");
        phaseFrequency.setEnabled(false);
        Button steering = keeping(row, "Add the design's &steering to the delays");
        Button taper = keeping(row, "Apply its &taper to the weights");
        var summary = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(400, 44).applyTo(summary);
        details = new Details(phaseFrequency, steering, taper, summary);
    }

    @Override
    TablePreview preview(UserTable opened) {
        return new TablePreview(
                opened,
                ElementImport.header(opened).stream().map(Heading::text).toList(),
                ElementImport.columns(opened));
    }

    @Override
    Step reading(UserTable opened, List<Column> columns) throws InputException {
        Text frequency = details().phaseFrequency();
        frequency.setEnabled(has(columns, Role.PHASE));
        var hints = new Hints(
                columns,
                Map.of(),
                frequency.getEnabled() ? Fields.positive(frequency, Quantity.FREQUENCY) : OptionalDouble.empty(),
                OptionalDouble.empty(),
                null);
        return () -> {
            Imported<ListLayout> imported = ElementImport.read(opened, hints);
            ListLayout read = imported.content();
            List<Entry> entries = read.getEntries();
            String summary = summary(entries);
            boolean delayed = entries.stream().anyMatch(entry -> entry.getDelay() != 0 || entry.getPhase() != 0);
            boolean weighted = entries.stream().anyMatch(entry -> entry.getWeight() != 1);
            return () -> {
                layout = read;
                details().summary().setText(summary);
                // Delays and weights in a table are most often final ones.
                if (!keepingChosen) {
                    details().keepSteering().setSelection(!delayed);
                    details().keepTaper().setSelection(!weighted);
                }
                accept(imported.notes());
            };
        };
    }

    @Override
    void clearResult() {
        details().summary().setText("");
    }

    @Override
    EObject applyTo(Design design) {
        design.setLayout(layout);
        design.getOverrides().clear();
        design.setReferenceSite(null);
        if (!details().keepSteering().getSelection()) {
            design.setSteering(null);
        }
        if (!details().keepTaper().getSelection()) {
            design.setTaper(ModelFactory.eINSTANCE.createUniformTaper());
        }
        return design.getLayout();
    }

    private Details details() {
        return Objects.requireNonNull(details);
    }

    private Button keeping(Composite row, String label) {
        var box = new Button(row, SWT.CHECK);
        box.setText(label);
        box.setSelection(true);
        box.addListener(SWT.Selection, _ -> keepingChosen = true);
        return box;
    }

    private static boolean has(List<Column> columns, Role role) {
        return columns.stream().anyMatch(column -> column.role() == role);
    }

    private static String summary(List<Entry> entries) {
        return ElementEdits.count(entries.size())
                + ":  x " + range(entries, entry -> entry.getPosition().x(), Quantity.LENGTH)
                + ",  y " + range(entries, entry -> entry.getPosition().y(), Quantity.LENGTH)
                + ",  z " + range(entries, entry -> entry.getPosition().z(), Quantity.LENGTH)
                + ",  weight " + range(entries, Entry::getWeight, Quantity.NUMBER)
                + ",  delay " + range(entries, Entry::getDelay, Quantity.TIME);
    }

    private static String range(List<Entry> entries, ToDoubleFunction<Entry> value, Quantity quantity) {
        DoubleSummaryStatistics all = entries.stream().mapToDouble(value).summaryStatistics();
        String least = quantity.display(all.getMin(), 4);
        return all.getMin() == all.getMax()
                ? "= " + least
                : "from " + least + " to " + quantity.display(all.getMax(), 4);
    }
}
