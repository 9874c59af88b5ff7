package org.pulsearray.exchange.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.exchange.table.TableFormat.DecimalMark;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;

/** One sheet of an .xlsx workbook. Formulas give the values that were saved with them. */
record SheetSource(
        Path file,
        Workbook workbook,
        String sheet,
        @Nullable DecimalMark decimalMark) implements Source {
    /** The sheet that the format names, or else the only visible one with numbers. */
    static SheetSource choose(Path file, InputFile content, TableFormat format) throws InputException {
        Workbook workbook = open(file, content);
        List<String> names = workbook.sheetNames();
        String wanted = format.sheet();
        var candidates = new ArrayList<SheetSource>();
        for (String name : names) {
            var source = new SheetSource(file, workbook, name, format.decimalMark());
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
            return new SheetSource(file, workbook, names.get(number - 1), format.decimalMark());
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

    static Workbook open(Path file, InputFile content) throws InputException {
        try {
            return new Workbook(new Archive(file, content));
        } catch (IOException | IllegalArgumentException cause) {
            throw damaged(file, cause);
        }
    }

    @Override
    public Rows rows() throws InputException {
        try {
            return new SheetRows(this);
        } catch (IOException cause) {
            throw damaged(file, cause);
        }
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

    static InputException damaged(Path file, Exception cause) {
        return new InputException(
                file + ": it is damaged, too large, or an archive that is no .xlsx workbook. Save it again, as .xlsx"
                        + " or CSV.",
                cause);
    }
}
