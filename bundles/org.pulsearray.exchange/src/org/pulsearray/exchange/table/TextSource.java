package org.pulsearray.exchange.table;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.exchange.table.TableFormat.DecimalMark;
import org.pulsearray.exchange.table.TableFormat.Separator;
import org.pulsearray.model.io.InputException;

/** Text with one separator, split by Commons CSV. */
record TextSource(
        String name,
        Text text,
        Separator separator,
        @Nullable DecimalMark decimalMark) implements Source {
    private static final BitSet NONE_TYPED = new BitSet();

    /** Opens the text at its start. */
    @FunctionalInterface
    interface Text {
        Reader open() throws IOException;
    }

    @Override
    public Rows rows() throws IOException {
        var lines = new TidyLines(text.open(), separator == Separator.SPACE);
        CSVParser parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator.symbol)
                .setIgnoreSurroundingSpaces(separator != Separator.TAB && separator != Separator.SPACE)
                .setTrailingData(true)
                .get()
                .parse(lines);
        Iterator<CSVRecord> records = parser.iterator();
        return new Rows() {
            @Override
            public @Nullable TableRow next() throws InputException {
                long line = parser.getCurrentLineNumber() + 1;
                try {
                    for (lines.startRecord(); records.hasNext(); lines.startRecord()) {
                        TableRow row = TableRow.of(line, records.next().values(), NONE_TYPED);
                        if (!row.cells().isEmpty()) {
                            return row;
                        }
                        line = parser.getCurrentLineNumber() + 1;
                    }
                    return null;
                } catch (UncheckedIOException endless) {
                    throw new InputException(
                            place(line) + ": the row does not end. Close its quotation mark, or check that the file"
                                    + " is a table.",
                            endless);
                }
            }

            @Override
            public void close() throws IOException {
                parser.close();
            }
        };
    }

    /** The cells of one line, with no regard to quotation marks. */
    TableRow split(String line) {
        String[] cells = separator == Separator.SPACE
                ? line.strip().split(" ")
                : line.split(Pattern.quote(String.valueOf(separator.symbol)), -1);
        return TableRow.of(0, cells, NONE_TYPED);
    }

    @Override
    public String place(long line) {
        return name + ", line " + line;
    }

    @Override
    public NumberReader numbers() {
        return new NumberReader(decimalMark, separator == Separator.SEMICOLON);
    }

    /** Counts the lines that have a digit before any sign of a comment, outside quoted line breaks. */
    @Override
    public long count(long firstLine, int limit) throws IOException {
        char[] buffer = new char[1 << 16];
        long line = 1;
        long rows = 0;
        boolean decided = false;
        boolean quoted = false;
        char previous = 0;
        try (Reader in = text.open()) {
            for (int filled = in.read(buffer); filled > 0 && rows <= limit; filled = in.read(buffer)) {
                for (int i = 0; i < filled; i++) {
                    char letter = buffer[i];
                    if (letter == '\r' || letter == '\n') {
                        line += letter == '\n' && previous == '\r' ? 0 : 1;
                        decided = quoted;
                    } else if (letter == '"') {
                        quoted ^= line >= firstLine;
                    } else if (!decided) {
                        boolean digit = letter >= '0' && letter <= '9';
                        decided = digit || "#%!/".indexOf(letter) >= 0;
                        rows += digit && line >= firstLine ? 1 : 0;
                    }
                    previous = letter;
                }
            }
        }
        return rows;
    }
}
