package org.pulsearray.study;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.pulsearray.model.Design;
import org.pulsearray.model.units.Literals;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;

/**
 * A number in a design that a sweep can vary. Its values are in {@link #unit}, as tables and plots show them.
 *
 * @param quantity empty for a whole number
 * @param setter puts a value, as text with its unit, into a copy of the design
 */
public record Parameter(String path, Optional<Quantity> quantity, BiConsumer<Design, String> setter) {
    /** Empty for a plain number. */
    public String unit() {
        return switch (quantity.orElse(Quantity.NUMBER)) {
            case LENGTH -> "mm";
            case TIME -> "ps";
            case ANGLE -> "deg";
            case FREQUENCY -> "GHz";
            case CURRENT -> "A";
            case RESISTANCE -> "ohm";
            case LEVEL -> "dB";
            case NUMBER -> "";
        };
    }

    /** The heading of its column, such as {@code steering.theta_deg}. */
    public String column() {
        return unit().isEmpty() ? path : path + "_" + unit();
    }

    /** @throws UnitException if the text is no such quantity */
    double parse(String text) {
        return quantity.map(kind -> kind.parse(text) / kind.parse("1", unit()))
                .orElseGet(() -> (double) Literals.wholeNumber(text, Integer.SIZE));
    }
}
