package org.pulsearray.editor.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.pulsearray.editor.elements.Arrangements;
import org.pulsearray.editor.elements.Arrangements.Pivot;
import org.pulsearray.editor.elements.Coordinate;
import org.pulsearray.editor.elements.ElementState;
import org.pulsearray.model.units.Quantity;

/** Asks by how much, and about what, to rotate the selected elements. */
final class RotateDialog extends InputDialog {
    private Coordinate axis;
    private Pivot pivot = Pivot.CENTRE;

    RotateDialog(Shell parent, Coordinate axis) {
        super(
                parent,
                "Rotate",
                "&Angle, anticlockwise when the axis points at you:",
                "90 deg",
                new QuantityCheck(Quantity.ANGLE::parse));
        this.axis = axis;
    }

    /** Empty if the user cancels. */
    Optional<UnaryOperator<List<ElementState>>> ask() {
        if (open() != OK) {
            return Optional.empty();
        }
        double radians = Quantity.ANGLE.parse(getValue());
        return Optional.of(states -> Arrangements.rotated(states, axis.unit(), radians, pivot));
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        choices(
                area,
                "About an axis along",
                List.of("&x", "&y", "&z"),
                axis.ordinal(),
                i -> axis = Coordinate.values()[i]);
        choices(
                area,
                "Through",
                List.of("their &centre", "the &origin", "&each element"),
                pivot.ordinal(),
                i -> pivot = Pivot.values()[i]);
        return area;
    }

    private static void choices(Composite parent, String title, List<String> labels, int chosen, IntConsumer choose) {
        var row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(labels.size() + 1)
                .spacing(12, 0)
                .applyTo(row);
        new Label(row, SWT.NONE).setText(title);
        for (int i = 0; i < labels.size(); i++) {
            int index = i;
            var button = new Button(row, SWT.RADIO);
            button.setText(labels.get(i));
            button.setSelection(i == chosen);
            button.addListener(SWT.Selection, _ -> {
                if (button.getSelection()) {
                    choose.accept(index);
                }
            });
        }
    }
}
