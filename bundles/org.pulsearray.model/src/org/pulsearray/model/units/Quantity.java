package org.pulsearray.model.units;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClassifier;

/** The kinds of quantity, with the units in which they are typed and shown. Nothing here depends on the locale. */
public enum Quantity {
    LENGTH(
            "a length",
            "75 mm",
            shown("µm", -6),
            shown("mm", -3),
            shown("m", 0),
            typed("nm", -9),
            typed("cm", -2),
            typed("km", 3),
            new Unit("in", -4, 254, false),
            new Unit("mil", -7, 254, false)),
    TIME(
            "a time",
            "100 ps",
            shown("ps", -12),
            shown("ns", -9),
            shown("µs", -6),
            shown("ms", -3),
            shown("s", 0),
            typed("fs", -15)),
    ANGLE("an angle", "30 deg", new Unit("deg", 0, Math.PI / 180, true), typed("rad", 0), typed("mrad", -3)),
    FREQUENCY(
            "a frequency",
            "10 GHz",
            shown("Hz", 0),
            shown("kHz", 3),
            shown("MHz", 6),
            shown("GHz", 9),
            shown("THz", 12)),
    CURRENT("a current", "1 A", shown("µA", -6), shown("mA", -3), shown("A", 0), shown("kA", 3)),
    RESISTANCE("a resistance", "50 ohm", shown("ohm", 0), shown("kohm", 3)),
    LEVEL("a level", "30 dB", shown("dB", 0)),
    NUMBER("a plain number", "2.5", shown("", 0), typed("%", -2));

    /** One unit is factor · 10^exponent in SI. */
    private record Unit(String symbol, int exponent, double factor, boolean shown) {
        double size() {
            return factor * Double.parseDouble("1e" + exponent);
        }

        String after(String number) {
            return symbol.isEmpty() ? number : number + " " + symbol;
        }
    }

    private static final Pattern TEXT = Pattern.compile("\\h*+(" + Decimals.NUMBER + ")\\h*+([\\p{L}°%Ω]*+)\\h*+");
    private static final int MOST_DIGITS = 17;

    private final String noun;
    private final String example;
    private final List<Unit> units;

    Quantity(String noun, String example, Unit... units) {
        this.noun = noun;
        this.example = example;
        this.units = List.of(units);
    }

    /** The quantity that a data type of the metamodel stands for. */
    public static Optional<Quantity> of(EClassifier type) {
        return Arrays.stream(values())
                .filter(quantity -> quantity.name().equalsIgnoreCase(type.getName()))
                .findFirst();
    }

    /**
     * Reads text such as "75 mm", "0.5ns" or "7,5 cm" into SI. A bare angle is in degrees; a length, time, frequency or
     * current needs its unit unless it is zero.
     *
     * @throws UnitException if the text is anything else
     */
    public double parse(String text) {
        boolean unitImplied = this == ANGLE || this == LEVEL || this == NUMBER || this == RESISTANCE;
        return parse(text, unitImplied ? units.getFirst().symbol() : "");
    }

    /** As {@link #parse(String)}, where the place, such as a table's column, gives bare numbers a unit. */
    public double parse(String text, String impliedUnit) {
        var match = TEXT.matcher(text.strip());
        if (!match.matches()) {
            throw new UnitException(
                    UnitException.quote(text) + " is not " + noun + ". Write it like \"" + example + "\".");
        }
        String number = match.group(1);
        String symbol = match.group(2).isEmpty() ? impliedUnit : match.group(2);
        if (symbol.isEmpty() && this != NUMBER) {
            if (Decimals.parse(number, 0) == 0) {
                return 0;
            }
            throw new UnitException(UnitException.quote(text) + " has no unit. Add one of " + symbols() + ".");
        }
        Unit unit = find(symbol).orElseThrow(() -> wrongUnit(text, symbol));
        return Decimals.parse(number, unit.exponent()) * unit.factor();
    }

    /** Whether this is the symbol of a unit of this quantity. */
    public boolean hasUnit(String symbol) {
        return find(symbol).isPresent();
    }

    /** The shortest text, in a fitting unit, that {@link #parse} turns back into exactly this value. */
    public String format(double value) {
        if (this != ANGLE) {
            return formatter(value).apply(value) + suffix(value);
        }
        for (int digits = 1; digits <= MOST_DIGITS && Double.isFinite(value); digits++) {
            String degrees = Decimals.rounded(Math.toDegrees(value), 0, digits);
            if (Decimals.parse(degrees, 0) * units.getFirst().factor() == value) {
                return degrees + " deg";
            }
        }
        return Decimals.exact(value, 0) + " rad";
    }

    /** The value rounded for people to read, with at most this many significant digits. */
    public String display(double value, int digits) {
        Unit unit = fitting(value);
        String number = Decimals.rounded(value / unit.factor(), unit.exponent(), digits);
        return this == ANGLE ? number + "°" : unit.after(number);
    }

    /** Writes exact numbers, without the symbol, in the unit that fits a magnitude. */
    DoubleFunction<String> formatter(double magnitude) {
        int exponent = fitting(magnitude).exponent();
        return value -> Decimals.exact(value, exponent);
    }

    String suffix(double magnitude) {
        return fitting(magnitude).after("");
    }

    private Unit fitting(double value) {
        // Millimetres serve down to a tenth, as on a drawing.
        double size =
                this == LENGTH && (value == 0 || Math.abs(value) >= 1e-4) ? Math.max(1e-3, Math.abs(value)) : value;
        Unit best = units.getFirst();
        for (Unit unit : units) {
            if (unit.shown() && Math.abs(size) >= unit.size()) {
                best = unit;
            }
        }
        return best;
    }

    private Optional<Unit> find(String symbol) {
        // Saved files have the exact symbols, hundreds of thousands of times.
        for (Unit unit : units) {
            if (unit.symbol().equals(symbol)) {
                return Optional.of(unit);
            }
        }
        String spelled = symbol.replaceFirst("^[uμ]", "µ")
                .replaceFirst("(?i)^(°|degrees?)$", "deg")
                .replaceFirst("(?i)(Ω|Ω|ohms)$", "ohm")
                .replaceFirst("(?i)^inch(es)?$", "in")
                .replaceFirst("(?i)sec$", "s");
        return units.stream().filter(unit -> sameUnit(unit.symbol(), spelled)).findFirst();
    }

    /** Letter case is free, except where it tells milli from mega. */
    private boolean sameUnit(String symbol, String typed) {
        boolean milliOrMega = symbol.toLowerCase(Locale.ROOT).startsWith("m") && (this == FREQUENCY || this == CURRENT);
        return milliOrMega ? symbol.equals(typed) : symbol.equalsIgnoreCase(typed);
    }

    private UnitException wrongUnit(String text, String symbol) {
        String cause = Arrays.stream(values())
                .filter(other -> other.hasUnit(symbol))
                .findFirst()
                .map(other -> " is " + other.noun + ", but " + noun + " is needed.")
                .orElse(" has an unknown unit.");
        return new UnitException(UnitException.quote(text)
                + cause
                + (this == NUMBER ? " Leave out the unit." : " Use " + symbols() + "."));
    }

    private String symbols() {
        return units.stream().map(Unit::symbol).collect(Collectors.joining(", "));
    }

    private static Unit shown(String symbol, int exponent) {
        return new Unit(symbol, exponent, 1, true);
    }

    private static Unit typed(String symbol, int exponent) {
        return new Unit(symbol, exponent, 1, false);
    }
}
