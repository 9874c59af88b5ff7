package org.pulsearray.exchange.response;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;

/** What the option line and the keywords of a Touchstone file say. */
final class TouchstoneOptions {
    private static final Pattern KEYWORD = Pattern.compile("\\[([^\\]]*)\\]\\s*(.*)");

    double hertzPerUnit = 1e9;
    char kind = 'S';
    boolean second;
    /** In ohms, for each port. */
    final double[] references = {50, 50};
    /** The number of frequencies, or 0 if it is not stated. */
    int count;
    /** Whether the lines that follow are something other than the network's data. */
    boolean aside;

    private String format = "MA";
    private String matrix = "FULL";
    private String order = "";
    private boolean hasOptions;
    private int referencesDue;

    /** The numbers at each frequency, that included. */
    int width() {
        return matrix.equals("FULL") ? 9 : 7;
    }

    /**
     * Takes a line, in upper case and without its comment, if it is the header's.
     *
     * @throws UnitException if it is wrong
     */
    boolean take(String line) {
        Matcher keyword = KEYWORD.matcher(line);
        if (line.startsWith("#")) {
            if (!hasOptions) {
                options(words(line.substring(1)));
            }
            hasOptions = true;
        } else if (keyword.matches()) {
            keyword(keyword.group(1).strip(), keyword.group(2));
        } else if (referencesDue > 0) {
            references(line);
        } else if (!hasOptions) {
            throw new UnitException("no option line comes before it, so this is no Touchstone file."
                    + " Save the network as .s2p, or add a line such as \"# GHz S MA R 50\".");
        } else {
            return aside;
        }
        return true;
    }

    /** @param row the frequency, and then the pairs */
    Complex[][] matrix(double[] row) {
        if (width() == 7) {
            return new Complex[][] {{pair(row, 0), pair(row, 1)}, {pair(row, 1), pair(row, 2)}};
        }
        if (second && order.isEmpty()) {
            throw new UnitException(
                    "the order of S21 and S12 is not stated. Add [Two-Port Data Order] 12_21 or 21_12.");
        }
        int forward = order.equals("12_21") ? 2 : 1;
        return new Complex[][] {{pair(row, 0), pair(row, 3 - forward)}, {pair(row, forward), pair(row, 3)}};
    }

    static UnitException notTwoPort(String ports) {
        return new UnitException("it has " + ports + (ports.equals("1") ? " port" : " ports")
                + ", and a feed network has two. Save the path from the source to the element as a two-port.");
    }

    private Complex pair(double[] row, int index) {
        double first = row[1 + 2 * index];
        double other = row[2 + 2 * index];
        double size = format.equals("DB") ? Math.pow(10, first / 20) : first;
        return format.equals("RI")
                ? new Complex(first, other)
                : new Complex(size * Math.cos(Math.toRadians(other)), size * Math.sin(Math.toRadians(other)));
    }

    private void options(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            switch (word) {
                case "HZ", "KHZ", "MHZ", "GHZ", "THZ" -> hertzPerUnit = Math.pow(1000, "HKMGT".indexOf(word.charAt(0)));
                case "S", "Y", "Z", "H", "G" -> kind = word.charAt(0);
                case "RI", "MA", "DB" -> format = word;
                case "R" -> {
                    Arrays.fill(references, ohms(++i < words.size() ? words.get(i) : ""));
                    if (i + 1 < words.size()
                            && Character.isDigit(words.get(i + 1).charAt(0))) {
                        references[1] = ohms(words.get(++i));
                    }
                }
                default ->
                    throw new UnitException(
                            UnitException.quote(word) + " is no option. Write the line like \"# GHz S MA R 50\".");
            }
        }
    }

    private void keyword(String name, String value) {
        switch (name) {
            case "VERSION" -> second = true;
            case "NUMBER OF PORTS" -> {
                if (Quantity.NUMBER.parse(value) != 2) {
                    throw notTwoPort(value);
                }
            }
            case "TWO-PORT DATA ORDER" -> order = oneOf(value, "12_21", "21_12");
            case "MATRIX FORMAT" -> matrix = oneOf(value, "FULL", "LOWER", "UPPER");
            case "NUMBER OF FREQUENCIES" -> count = (int) Quantity.NUMBER.parse(value);
            case "REFERENCE" -> {
                referencesDue = 2;
                references(value);
            }
            case "MIXED-MODE ORDER" ->
                throw new UnitException("its two ports are the modes of one pair, not an input and an output."
                        + " Save the path from the source to the element as a plain two-port.");
            case "NOISE DATA", "END", "BEGIN INFORMATION" -> aside = true;
            case "NETWORK DATA", "END INFORMATION" -> aside = false;
            default -> {}
        }
    }

    private void references(String text) {
        for (String word : words(text)) {
            if (referencesDue == 0) {
                throw new UnitException("[Reference] must have two impedances. Save the file again.");
            }
            references[2 - referencesDue--] = ohms(word);
        }
    }

    private static double ohms(String word) {
        if (word.contains("J")) {
            throw new UnitException("its reference impedance is complex. Renormalise it to 50 ohm, and save it again.");
        }
        return Question.FEED_IMPEDANCE.number(word);
    }

    private static String oneOf(String value, String... known) {
        if (!List.of(known).contains(value)) {
            throw new UnitException(
                    UnitException.quote(value) + " is not known. Use " + String.join(" or ", known) + ".");
        }
        return value;
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }
}
