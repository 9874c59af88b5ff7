package org.pulsearray.model.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;

/** The value of a position (in metres) or an axis in the model. */
public record Triple(double x, double y, double z) {
    public static final Triple ZERO = new Triple(0, 0, 0);

    private static final Pattern TRAILING_UNIT = Pattern.compile("\\p{L}+$");
    private static final Pattern SPACE_BEFORE_UNIT = Pattern.compile("(?<=\\d)\\h++(?=\\p{L})");
    private static final List<Pattern> SEPARATORS =
            List.of(Pattern.compile(";"), Pattern.compile(",?\\s++"), Pattern.compile(","));

    /** Turns −0 into 0, so that equal triples are {@code equals}. */
    public Triple {
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    /** Reads "10 0 5 mm", "10,0,5 mm", "1,5; 0; 2 cm" or "1 cm, 0, 5 mm". The last unit serves bare numbers. */
    public static Triple parsePosition(String text) {
        List<String> parts = split(text, "10 0 5 mm");
        var unit = TRAILING_UNIT.matcher(parts.getLast());
        String implied = unit.find() ? unit.group() : "";
        double[] values = parts.stream()
                .mapToDouble(part -> Quantity.LENGTH.parse(part, implied))
                .toArray();
        return new Triple(values[0], values[1], values[2]);
    }

    /** Reads "1 0 0", "1,0,0", or an axis by name, such as "x" or "-z". */
    public static Triple parseAxis(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        if (name.matches("[+-]?[xyz]")) {
            double sign = name.startsWith("-") ? -1 : 1;
            return new Triple(
                    name.endsWith("x") ? sign : 0, name.endsWith("y") ? sign : 0, name.endsWith("z") ? sign : 0);
        }
        double[] values = split(text, "1 0 0").stream()
                .mapToDouble(Quantity.NUMBER::parse)
                .toArray();
        return new Triple(values[0], values[1], values[2]);
    }

    public String formatPosition() {
        return format(Quantity.LENGTH.formatter(largest())) + Quantity.LENGTH.suffix(largest());
    }

    public String formatAxis() {
        return format(Quantity.NUMBER::format);
    }

    /** The largest magnitude of a component; NaN if any is NaN. */
    public double largest() {
        return Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
    }

    private String format(DoubleFunction<String> number) {
        return number.apply(x) + " " + number.apply(y) + " " + number.apply(z);
    }

    /** Commas separate only when nothing else gives three parts, for they may be decimal commas. */
    private static List<String> split(String text, String example) {
        String joined = SPACE_BEFORE_UNIT.matcher(text.strip()).replaceAll("");
        for (Pattern separator : SEPARATORS) {
            var parts = new ArrayList<String>();
            for (String part : separator.split(joined, 4)) {
                parts.add(part.strip());
            }
            if (parts.size() == 3) {
                return parts;
            }
        }
        throw new UnitException(
                UnitException.quote(text) + " is not three numbers. Write x, y and z like \"" + example + "\".");
    }
}
