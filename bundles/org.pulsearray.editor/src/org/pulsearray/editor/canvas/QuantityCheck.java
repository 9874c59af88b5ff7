package org.pulsearray.editor.canvas;

import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IInputValidator;
import org.pulsearray.model.units.UnitException;

/** Lets a dialog show why its text cannot be read. */
record QuantityCheck(ToDoubleFunction<String> parser) implements IInputValidator {
    @Override
    public @Nullable String isValid(@Nullable String text) {
        try {
            parser.applyAsDouble(String.valueOf(text));
            return null;
        } catch (UnitException refusal) {
            return refusal.getMessage();
        }
    }
}
