package org.pulsearray.exchange.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.pulsearray.exchange.table.TableFormat.Separator;
import org.pulsearray.model.io.InputException;

/** Finds the separator of a text: that on which most rows agree, so that no title or note can change it. */
final class Separators {
    private static final int SNIFFED = 1 << 16;
    /** A part of a row with commas, such as "0,0,520,was", which is left when the row is split at spaces. */
    private static final Pattern COMMA_ROW = Pattern.compile("(?:[^,]*+,){2}.*+");

    /**
     * The first rows as one separator splits them.
     *
     * @param rows the number of them that have numbers in the usual columns
     */
    private record Trial(TextSource source, Outline outline, long rows) {
        int columns() {
            return outline.numeric().cardinality();
        }

        /** Spaces would make a header of any title. */
        boolean isHeaded() {
            return source.separator() != Separator.SPACE && outline.isHeaded();
        }

        /** A table under its own header is not outvoted by the settings above it. */
        boolean isOutvotedBy(Trial other) {
            boolean below =
                    outline.preamble().size() >= other.outline.preamble().size() + other.rows;
            return other.columns() > 1 && other.rows > 2 * rows && !(isHeaded() && below && rows > 1);
        }

        /** Tabs, semicolons and bars are never part of a number, so they go before commas, and those before spaces. */
        int rank() {
            int columns = columns();
            if (columns < 2) {
                return columns;
            }
            return switch (source.separator()) {
                case SEMICOLON, BAR -> Integer.MAX_VALUE;
                // Tabs that only line the columns up leave gaps, and count as spaces.
                case TAB -> outline.hasUnnamedGaps() ? 2 * columns - 1 : Integer.MAX_VALUE;
                case COMMA -> 2 * columns;
                // "0,5 0,3" has two numbers either way.
                case SPACE -> {
                    List<String> cells = outline.body().getFirst().cells();
                    boolean commaRow = cells.stream()
                            .anyMatch(cell -> COMMA_ROW.matcher(cell).matches() && !NumberReader.looksNumeric(cell));
                    yield cells.contains(",") ? 1 : commaRow ? 3 : 2 * columns + 1;
                }
            };
        }
    }

    private Separators() {}

    static TextSource detect(String name, TextSource.Text text, TableFormat format) throws IOException {
        Separator given = format.separator();
        if (given != null) {
            return new TextSource(name, text, given, format.decimalMark());
        }
        var start = CharBuffer.allocate(SNIFFED);
        try (Reader in = text.open()) {
            while (start.hasRemaining() && in.read(start) >= 0) {
                // A reader may hand over less than there is.
            }
        }
        String sniffed = start.flip().toString();
        var trials = new ArrayList<Trial>();
        for (Separator separator : Separator.values()) {
            if (separator.isIn(sniffed)) {
                var source = new TextSource(name, text, separator, format.decimalMark());
                Outline outline = Outline.of(readableHead(source));
                trials.add(new Trial(source, outline, outline.usualRows()));
            }
        }
        return trials.stream()
                .filter(trial -> trial.columns() > 0 && trials.stream().noneMatch(trial::isOutvotedBy))
                .max(Comparator.comparing(Trial::isHeaded).thenComparingInt(Trial::rank))
                .map(Trial::source)
                .orElseGet(() -> new TextSource(name, text, Separator.COMMA, format.decimalMark()));
    }

    /** The rows before any stray quotation mark, which is reported once the separator is known. */
    private static List<TableRow> readableHead(TextSource source) throws IOException {
        var head = new ArrayList<TableRow>();
        try {
            source.addHead(head);
            return head;
        } catch (InputException strayQuote) {
            return head;
        }
    }
}
