package org.pulsearray.editor.imports;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.pulsearray.exchange.table.TableFormat;
import org.pulsearray.exchange.table.TableFormat.DecimalMark;
import org.pulsearray.exchange.table.TableFormat.Separator;

/** The choices that overrule what was detected about a file. */
final class FormatBar {
    private static final String DETECT = "Detect";

    private final Combo sheet;
    private final Combo encoding;
    private final Combo separator;
    private final Combo decimalMark;

    FormatBar(Composite parent, Runnable changed) {
        Composite row = Fields.row(parent, 8);
        sheet = Fields.combo(row, "Sheet", List.of(DETECT), changed);
        encoding = Fields.combo(
                row,
                "Encoding",
                List.of(
                        DETECT,
                        "UTF-8",
                        "UTF-16LE",
                        "UTF-16BE",
                        "windows-1250",
                        "windows-1251",
                        "windows-1252",
                        "IBM850",
                        "Shift_JIS",
                        "GBK"),
                changed);
        separator = Fields.combo(row, "Separator", items(Separator.values()), changed);
        decimalMark = Fields.combo(row, "Decimal mark", items(DecimalMark.values()), changed);
        for (Combo combo : List.of(sheet, encoding, separator, decimalMark)) {
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(90, SWT.DEFAULT)
                    .applyTo(combo);
        }
        showSheets(List.of());
    }

    TableFormat format() {
        return new TableFormat(
                isSet(encoding) ? Charset.forName(encoding.getText()) : null,
                isSet(separator) ? Separator.values()[separator.getSelectionIndex() - 1] : null,
                isSet(decimalMark) ? DecimalMark.values()[decimalMark.getSelectionIndex() - 1] : null,
                isSet(sheet) ? sheet.getText() : null);
    }

    /** What was chosen for one file says nothing about the next. */
    void reset() {
        List.of(sheet, encoding, separator, decimalMark).forEach(combo -> combo.select(0));
    }

    /** The sheets of a workbook, or none for a text file. */
    void showSheets(List<String> names) {
        int chosen = sheet.getSelectionIndex();
        sheet.setItems(DETECT);
        names.forEach(sheet::add);
        sheet.select(Math.min(chosen, names.size()));
        sheet.setEnabled(!names.isEmpty());
        encoding.setEnabled(names.isEmpty());
        separator.setEnabled(names.isEmpty());
    }

    private static List<String> items(Enum<?>[] values) {
        var items = new ArrayList<>(List.of(DETECT));
        for (Enum<?> value : values) {
            items.add(value.name().charAt(0) + value.name().substring(1).toLowerCase(Locale.ROOT));
        }
        return items;
    }

    private static boolean isSet(Combo combo) {
        return combo.getSelectionIndex() > 0;
    }
}
