package org.pulsearray.editor.fields;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.pulsearray.editor.forms.FormRow;

/** A drop-down list. */
final class ChoiceControl extends FieldControl<FormRow.Choice> {
    private static final int WHEEL_PIXELS = 12;

    /** In widths of a label. */
    private static final double LONG_OPTION = 1.3;

    private final Combo combo;

    ChoiceControl(FormPanel panel, FormRow.Choice row) {
        super(panel, FormRow.Choice.class, row);
        combo = beside(new Combo(line(), SWT.READ_ONLY), SWT.DEFAULT);
        combo.addListener(SWT.Selection, _ -> {
            int index = combo.getSelectionIndex();
            if (index >= 0 && !attempt(() -> row().choose().accept(index))) {
                refresh();
            }
        });
        // Scrolling the form past a list must not change the design.
        combo.addListener(SWT.MouseWheel, wheel -> {
            wheel.doit = false;
            panel.setOrigin(0, panel.getOrigin().y - wheel.count * WHEEL_PIXELS);
        });
    }

    @Override
    void refresh() {
        super.refresh();
        if (!List.of(combo.getItems()).equals(row().options())) {
            combo.setItems(row().options().toArray(String[]::new));
            ((GridLayout) line().getLayout()).numColumns = hasLongOption() ? 1 : 2;
        }
        if (combo.getSelectionIndex() != row().chosen()) {
            combo.select(row().chosen());
        }
    }

    /** Such a list goes under its label, for beside it a narrow form would cut it short. */
    private boolean hasLongOption() {
        var gc = new GC(combo);
        int widest = row().options().stream()
                .mapToInt(option -> gc.stringExtent(option).x)
                .max()
                .orElse(0);
        gc.dispose();
        return widest > LONG_OPTION * panel().labelWidth();
    }
}
