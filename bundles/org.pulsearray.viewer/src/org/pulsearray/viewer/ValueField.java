package org.pulsearray.viewer;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.widgets.ShownUnit;

/** A small field for a quantity. Enter or leaving it applies what was typed, and Escape takes it back. */
final class ValueField {
    private static final int WIDTH = 40;
    private static final int DIGITS = 5;

    private final Text text;
    private final Quantity quantity;
    private final DoubleConsumer apply;
    private final Consumer<String> complain;
    private String shown = "";

    /**
     * @param apply takes the value in SI units, or throws a {@link UnitException} that says what is wrong with it
     * @param complain takes that message, or an empty one when it no longer holds
     */
    ValueField(ControlRow row, Quantity quantity, String tip, DoubleConsumer apply, Consumer<String> complain) {
        this.quantity = quantity;
        this.apply = apply;
        this.complain = complain;
        text = new Text(row.parent(), SWT.BORDER | SWT.SINGLE | SWT.RIGHT);
        text.setLayoutData(new RowData(WIDTH, SWT.DEFAULT));
        text.setToolTipText(tip);
        text.addListener(SWT.DefaultSelection, _ -> commit());
        text.addListener(SWT.FocusOut, _ -> commit());
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                text.setText(shown);
                commit();
            }
        });
    }

    /** A hidden field takes no room. One that can be hidden is wide enough for a value with a long unit. */
    void setVisible(boolean visible) {
        var data = new RowData(3 * WIDTH / 2 + 4, SWT.DEFAULT);
        data.exclude = !visible;
        if (visible != text.getVisible()) {
            text.setLayoutData(data);
            text.setVisible(visible);
            text.requestLayout();
        }
    }

    /** Leaves alone what the user is typing. */
    void show(double value) {
        boolean typing = text.isFocusControl() && !text.getText().equals(shown);
        shown = quantity.display(value, DIGITS);
        if (!typing && !text.getText().equals(shown)) {
            text.setText(shown);
        }
    }

    private void commit() {
        try {
            if (!text.getText().equals(shown)) {
                apply.accept(quantity.parse(ShownUnit.complete(text.getText(), shown)));
                text.setText(shown);
            }
            complain.accept("");
        } catch (UnitException wrong) {
            complain.accept(wrong.getMessage());
        }
    }
}
