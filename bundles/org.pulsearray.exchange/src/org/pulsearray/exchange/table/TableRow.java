package org.pulsearray.exchange.table;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One row of a table, with its cells trimmed and none empty at the end.
 *
 * @param line where it starts in the file, from 1
 * @param typed the cells that a workbook holds as numbers, so that their decimal mark is certain
 */
public record TableRow(long line, List<String> cells, BitSet typed) {
    /** The errors of spreadsheets start as comments do, but stand for a value. */
    static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(?:N/[AD]|NV|INF$|[\\p{Lu}/0]{3,}[!?]).*");

    static TableRow of(long line, String[] cells, BitSet typed) {
        int width = 0;
        for (int i = 0; i < cells.length; i++) {
            // A no-break space before three digits parts thousands, which a plain one would not prove.
            cells[i] = (cells[i].indexOf('\u00a0') < 0
                            ? cells[i]
                            : cells[i].replaceAll("(?<!\\d)\u00a0|\u00a0(?!\\d{3})", " "))
                    .strip();
            width = cells[i].isEmpty() ? width : i + 1;
        }
        return new TableRow(line, List.of(cells).subList(0, width), typed);
    }

    static boolean startsComment(String text) {
        return !text.isEmpty()
                && switch (text.charAt(0)) {
                    case '#' -> !SPREADSHEET_ERROR.matcher(text).matches();
                    case '%', '!', '`' -> true;
                    default -> text.startsWith("//");
                };
    }

    /** The cell in a column counted from 0; empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isComment() {
        return startsComment(cell(0));
    }

    /** The columns that hold numbers, even infinite ones; none in a comment. */
    BitSet numeric() {
        var columns = new BitSet();
        for (int i = 0; i < cells.size() && !isComment(); i++) {
            columns.set(i, NumberReader.looksNumeric(cells.get(i)) || NumberReader.isInfinite(cells.get(i)));
        }
        return columns;
    }
}
