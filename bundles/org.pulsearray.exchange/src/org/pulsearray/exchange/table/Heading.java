package org.pulsearray.exchange.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.pulsearray.model.units.Quantity;

/**
 * The head of a column, taken apart.
 *
 * @param text as it was written
 * @param name its words in lower case, with single spaces and without the unit
 * @param unit "" if it has none; what stands in brackets need not be a known one
 */
public record Heading(String text, String name, String unit) {
    public static final Heading NONE = new Heading("", "", "");

    private static final Pattern BRACKETED = Pattern.compile("(.*?)[(\\[{<]\\s*(?:in )?([^()\\[\\]{}<>]*)[)\\]}>]\\s*");
    private static final Pattern SUFFIXED = Pattern.compile("(.*?)(?:(?:^|[\\s_/,.:-]+)(?:(?i:in)[ _])?)([\\p{L}°%]+)");
    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=^[xyzXYZ])(?=\\p{Lu}\\p{Ll})");
    private static final Pattern SPELLED = Pattern.compile("(nano|micro|milli|centi|pico|)(met(?:re|er)|second)s?");
    private static final Set<String> OTHER_UNITS = Set.of("v", "mv", "volt", "volts", "linear", "lin");
    private static final int LONGEST = 200;

    /** Reads "x_mm", "X [mm]", "Time / ns", "delay in ps" and the like. A unit alone has no name. */
    public static Heading of(String cell) {
        String text = cell.substring(0, Math.min(cell.length(), LONGEST))
                .replace("\"", "")
                .replaceAll("\\s+", " ")
                .strip();
        String plain = Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC);
        var bracketed = BRACKETED.matcher(plain);
        if (bracketed.matches()) {
            return new Heading(
                    text, words(bracketed.group(1)), symbol(bracketed.group(2).strip()));
        }
        var suffixed = SUFFIXED.matcher(plain);
        if (suffixed.matches() && isUnit(suffixed.group(2))) {
            return new Heading(text, words(suffixed.group(1)), symbol(suffixed.group(2)));
        }
        return new Heading(text, words(plain), "");
    }

    static boolean isUnit(String word) {
        String symbol = symbol(word);
        return OTHER_UNITS.contains(word.toLowerCase(Locale.ROOT))
                || !symbol.isEmpty() && Arrays.stream(Quantity.values()).anyMatch(kind -> kind.hasUnit(symbol));
    }

    /** The symbol of a unit that may be spelled out. */
    static String symbol(String unit) {
        String lower = unit.toLowerCase(Locale.ROOT);
        var spelled = SPELLED.matcher(lower);
        if (spelled.matches()) {
            String prefix = spelled.group(1);
            return (prefix.equals("micro") ? "µ" : prefix.substring(0, Math.min(1, prefix.length())))
                    + spelled.group(2).charAt(0);
        }
        return switch (lower) {
            case "decibel", "decibels" -> "dB";
            case "radian", "radians" -> "rad";
            case "um", "μm" -> "µm";
            case "us", "μs" -> "µs";
            case "-", "1" -> "";
            default -> unit;
        };
    }

    Heading withUnit(String other) {
        return new Heading(text, name, other);
    }

    private static String words(String text) {
        return CAMEL.matcher(text)
                .replaceAll(" ")
                .replace('İ', 'i')
                .replace('ı', 'i')
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
    }
}
