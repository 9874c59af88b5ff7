package org.pulsearray.exchange.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.exchange.table.TableFormat.DecimalMark;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;

/** One sheet of an .xlsx workbook, read by fastexcel. Formulas give the values that were saved with them. */
record SheetSource(Path file, String sheet, @Nullable DecimalMark decimalMark) implements Source {
    /** The parts other than sheets are held in memory, and a small archive can unpack to any size. */
    private static final long LARGEST_PART = 1 << 26;

    private static final long LARGEST_SHEET = 1 << 30;
    private static final Pattern FORMAT_LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    /** The sheet that the format names, or else the only visible one with numbers. */
    static SheetSource choose(Path file, TableFormat format) throws InputException {
        List<String> names = names(file);
        String wanted = format.sheet();
        var candidates = new ArrayList<SheetSource>();
        for (String name : names) {
            var source = new SheetSource(file, name, format.decimalMark());
            if (wanted == null ? source.hasNumbers() : name.equalsIgnoreCase(wanted)) {
                candidates.add(source);
            }
        }
        if (candidates.size() == 1) {
            return candidates.getFirst();
        }
        int number = wanted == null
                ? candidates.isEmpty() ? 1 : 0
                : wanted.matches("\\d{1,4}") ? Integer.parseInt(wanted) : 0;
        if (number >= 1 && number <= names.size()) {
            return new SheetSource(file, names.get(number - 1), format.decimalMark());
        }
        throw new AmbiguityException(
                file + (wanted == null ? ": it has several sheets" : ": it has no sheet " + UnitException.quote(wanted))
                        + ". Its sheets are "
                        + String.join(
                                ", ",
                                names.stream()
                                        .limit(20)
                                        .map(UnitException::quote)
                                        .toList()) + ".",
                Choice.SHEET);
    }

    /** The names of the visible sheets. */
    static List<String> names(Path file) throws InputException {
        try (ReadableWorkbook workbook = open(file)) {
            return workbook.getSheets()
                    .filter(one -> one.getVisibility() == SheetVisibility.VISIBLE)
                    .map(Sheet::getName)
                    .toList();
        } catch (IOException | RuntimeException cause) {
            throw damaged(file, cause);
        }
    }

    @Override
    public Rows rows() throws IOException, InputException {
        ReadableWorkbook workbook = open(file);
        Iterator<TableRow> rows;
        try {
            rows = workbook.findSheet(sheet)
                    .orElseThrow()
                    .openStream()
                    .map(row -> row(row.getRowNum(), row.getCells(0, row.getCellCount())))
                    .filter(row -> !row.cells().isEmpty())
                    .iterator();
        } catch (IOException | RuntimeException cause) {
            workbook.close();
            throw damaged(file, cause);
        }
        return new Rows() {
            @Override
            public @Nullable TableRow next() throws InputException {
                try {
                    return rows.hasNext() ? rows.next() : null;
                } catch (RuntimeException cause) {
                    throw damaged(file, cause);
                }
            }

            @Override
            public void close() throws IOException {
                workbook.close();
            }
        };
    }

    @Override
    public String place(long line) {
        return file + ", sheet " + UnitException.quote(sheet) + ", row " + line;
    }

    @Override
    public NumberReader numbers() {
        return new NumberReader(decimalMark, false);
    }

    private boolean hasNumbers() throws InputException {
        try {
            return Outline.of(head()).body().size() > 0;
        } catch (IOException cause) {
            throw damaged(file, cause);
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            if (zip.stream()
                    .map(ZipEntry.class::cast)
                    .anyMatch(part -> part.getName().endsWith(".xml")
                            && part.getSize() > (part.getName().contains("sheets/") ? LARGEST_SHEET : LARGEST_PART))) {
                throw new IOException("it unpacks to more than can be read");
            }
        }
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    }

    private static TableRow row(int number, List<@Nullable Cell> cells) {
        String[] texts = new String[cells.size()];
        var typed = new BitSet();
        for (int i = 0; i < texts.length; i++) {
            Cell cell = cells.get(i);
            texts[i] = cell == null ? "" : text(cell);
            typed.set(i, cell != null && cell.getValue() instanceof BigDecimal && texts[i].equals(cell.getRawValue()));
        }
        return TableRow.of(number, texts, typed);
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal) {
            // A spreadsheet in a comma locale turns a typed 1.5 into the 1st of May.
            return isDate(cell) ? "the date " + cell.asDate().toLocalDate() : cell.getRawValue();
        }
        return cell.getValue() == null && cell.getFormula() != null ? "=" + cell.getFormula() : cell.getText();
    }

    /** Formats 14 to 17 and 22 are the built-in dates of Office Open XML. */
    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return id != null && (id >= 14 && id <= 17 || id == 22)
                || format != null
                        && FORMAT_LITERAL.matcher(format).replaceAll("").matches("(?i).*[dy].*");
    }

    private static InputException damaged(Path file, Exception cause) {
        return new InputException(
                file + ": it is damaged, too large, or an archive that is no .xlsx workbook. Save it again, as .xlsx"
                        + " or CSV.",
                cause);
    }
}
