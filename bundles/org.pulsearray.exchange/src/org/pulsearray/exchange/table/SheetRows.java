package org.pulsearray.exchange.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.io.InputException;

/** One pass over a sheet. A row or a cell without an address follows the one before it. */
final class SheetRows implements Rows {
    private static final int MOST_COLUMNS = 16_384;

    private final SheetSource source;
    private final Workbook workbook;
    private final XmlPart xml;
    private long line;

    SheetRows(SheetSource source) throws IOException {
        this.source = source;
        this.workbook = source.workbook();
        this.xml = workbook.sheet(source.sheet());
    }

    @Override
    public @Nullable TableRow next() throws InputException {
        try {
            while (xml.find("row")) {
                TableRow row = row();
                if (!row.cells().isEmpty()) {
                    return row;
                }
            }
            return null;
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException cause) {
            throw SheetSource.damaged(source.file(), cause);
        }
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    private TableRow row() throws IOException {
        String number = xml.attribute("r");
        line = number.isEmpty() ? line + 1 : Long.parseLong(number);
        var cells = new ArrayList<String>();
        var typed = new BitSet();
        int column = -1;
        while (xml.nextWithin("row")) {
            if (xml.name().equals("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : column(address);
                if (column < 0 || column >= MOST_COLUMNS) {
                    throw new IOException("a cell lies outside the sheet");
                }
                cell(column, cells, typed);
            }
        }
        return TableRow.of(line, cells.toArray(String[]::new), typed);
    }

    private void cell(int column, List<String> cells, BitSet typed) throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        String formula = "";
        while (xml.nextWithin("c")) {
            switch (xml.name()) {
                case "v" -> value = xml.text().strip();
                case "is" -> value = xml.richText();
                case "f" -> formula = "=" + xml.text();
                default -> {
                    // Extensions hold no value.
                }
            }
        }
        String text = type.equals("str") ? "" : formula;
        if (!value.isEmpty()) {
            text = switch (type) {
                case "s" -> workbook.string(Integer.parseInt(value));
                case "b" -> String.valueOf(value.matches("1|true"));
                case "d" -> NumberReader.DATE + value.replaceFirst("T00:00.*", "");
                case "", "n" -> shown(value, style.isEmpty() ? 0 : Integer.parseInt(style));
                default -> value;
            };
            typed.set(
                    column,
                    (type.isEmpty() || type.equals("n"))
                            && NumberReader.isPlain(value)
                            && !text.startsWith(NumberReader.DATE));
        }
        if (!text.isEmpty()) {
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, text);
        }
    }

    /** A cell that shows 50 % holds 0.5, and a spreadsheet in a comma locale turns a typed 1.5 into the 1st of May. */
    private String shown(String value, int style) {
        if (!NumberReader.isPlain(value)) {
            return value;
        }
        return switch (workbook.format(style)) {
            case PLAIN -> value;
            case PERCENT -> {
                BigDecimal percent =
                        BigDecimal.valueOf(Double.parseDouble(value)).scaleByPowerOfTen(2);
                yield percent.stripTrailingZeros().toPlainString() + "%";
            }
            case DATE -> NumberReader.DATE + workbook.date(Double.parseDouble(value));
        };
    }

    /** From 0, for an address such as "AB12". */
    private static int column(String address) {
        int column = 0;
        for (int i = 0; i < Math.min(4, address.length()) && Character.isLetter(address.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }
}
