package org.pulsearray.editor.fields;

import org.eclipse.jface.layout.GridDataFactory;
import org.pulsearray.editor.forms.FormRow;
import org.pulsearray.editor.imports.RecordPlot;

/** The plot of a record with its gate. */
final class RecordControl extends RowControl<FormRow.Plot> {
    private static final int HEIGHT = 150;

    private final RecordPlot plot;

    RecordControl(FormPanel panel, FormRow.Plot row) {
        super(panel, FormRow.Plot.class, row, 1);
        plot = new RecordPlot(line());
        GridDataFactory.fillDefaults().grab(true, false).hint(1, HEIGHT).applyTo(plot);
    }

    @Override
    void refresh() {
        plot.show(row().pulse());
    }
}
