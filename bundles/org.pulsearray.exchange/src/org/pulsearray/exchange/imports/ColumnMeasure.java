package org.pulsearray.exchange.imports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pulsearray.exchange.table.Choice;
import org.pulsearray.model.units.Quantity;

/** What the numbers of a column measure, and so which units they can have. */
public enum ColumnMeasure {
    LENGTH(Choice.LENGTH_UNIT, "m", "cm", "mm", "µm", "in", "mil"),
    DELAY(Choice.DELAY_UNIT, "s", "ms", "µs", "ns", "ps", "fs"),
    TIME(Choice.TIME_UNIT, "s", "ms", "µs", "ns", "ps", "fs"),
    ANGLE(Choice.ANGLE_UNIT, "deg", "rad"),
    WEIGHT(Choice.WEIGHT_UNIT, "linear", "dB", "%"),
    /** Any unit will do, for only ratios count. */
    FREE(Choice.COLUMNS);

    private final Choice choice;
    private final List<String> units;

    ColumnMeasure(Choice choice, String... units) {
        this.choice = choice;
        this.units = List.of(units);
    }

    /** The units to offer. */
    public List<String> units() {
        return units;
    }

    /** The offered unit that a symbol stands for, or else the symbol. */
    public String spelled(String symbol) {
        return units.stream().filter(unit -> same(unit, symbol)).findFirst().orElse(symbol);
    }

    public boolean accepts(String unit) {
        return toSi(unit).isPresent();
    }

    Choice choice() {
        return choice;
    }

    boolean same(String unit, String other) {
        return toSi(unit)
                .flatMap(one -> toSi(other).map(two -> one.applyAsDouble(1) == two.applyAsDouble(1)))
                .orElse(false);
    }

    /** Empty if that is no unit of this measure. */
    Optional<DoubleUnaryOperator> toSi(String unit) {
        return switch (this) {
            case LENGTH -> scale(Quantity.LENGTH, unit);
            case DELAY, TIME -> scale(Quantity.TIME, unit);
            case ANGLE -> scale(Quantity.ANGLE, unit);
            case FREE -> Optional.of(value -> value);
            case WEIGHT ->
                switch (unit.toLowerCase(Locale.ROOT)) {
                    case "linear", "lin", "v", "a", "a.u." -> Optional.of(value -> value);
                    case "db" -> Optional.of(level -> Math.pow(10, level / 20));
                    case "%" -> Optional.of(value -> value / 100);
                    default -> Optional.empty();
                };
        };
    }

    private Optional<DoubleUnaryOperator> scale(Quantity quantity, String unit) {
        if (!quantity.hasUnit(unit)) {
            return Optional.empty();
        }
        double size = quantity.parse("1", unit);
        if (size == 1 || this == ANGLE || this == TIME) {
            return Optional.of(value -> value * size);
        }
        // In decimal, so that the project file shows 74.9 mm as it was typed.
        var factor = BigDecimal.valueOf(size).round(new MathContext(12)).stripTrailingZeros();
        return Optional.of(value -> BigDecimal.valueOf(value).multiply(factor).doubleValue());
    }
}
