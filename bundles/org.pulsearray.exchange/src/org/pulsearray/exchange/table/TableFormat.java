package org.pulsearray.exchange.table;

import java.nio.charset.Charset;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How a table was saved. Whatever is null is found from the file.
 *
 * @param sheet the name of a workbook's sheet, or its number from 1
 */
public record TableFormat(
        @Nullable Charset encoding,
        @Nullable Separator separator,
        @Nullable DecimalMark decimalMark,
        @Nullable String sheet) {
    public static final TableFormat DETECTED = new TableFormat(null, null, null, null);

    /** What stands between cells. A run of spaces and tabs is one {@code SPACE}. */
    public enum Separator {
        TAB('\t'),
        SEMICOLON(';'),
        BAR('|'),
        COMMA(','),
        SPACE(' ');

        final char symbol;

        Separator(char symbol) {
            this.symbol = symbol;
        }

        boolean isIn(String text) {
            return text.indexOf(symbol) >= 0 || this == SPACE && TAB.isIn(text);
        }
    }

    /** What stands before the decimals. The other mark may then group thousands. */
    public enum DecimalMark {
        POINT,
        COMMA
    }
}
