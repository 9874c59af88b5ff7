package org.pulsearray.cli.exchange;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;

/** Reads the text of an option, which is null if it was not given, into SI. Errors name the option. */
final class QuantityOption {
    private QuantityOption() {}

    static OptionalDouble value(Quantity quantity, String option, @Nullable String text) throws InputException {
        try {
            return text == null ? OptionalDouble.empty() : OptionalDouble.of(quantity.parse(text));
        } catch (UnitException fault) {
            throw new InputException(option + ": " + fault.getMessage(), fault);
        }
    }

    static OptionalDouble positive(Quantity quantity, String option, @Nullable String text) throws InputException {
        OptionalDouble value = value(quantity, option, text);
        if (value.orElse(1) <= 0) {
            throw new InputException(option + ": " + text + " is not above zero. Give a positive value.");
        }
        return value;
    }
}
