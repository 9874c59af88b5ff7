package org.pulsearray.exchange.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pulsearray.exchange.table.Heading;
import org.pulsearray.exchange.table.TableRow;
import org.pulsearray.exchange.table.UserTable;

/** The settings that a table carries above its numbers or beside them, such as "Sample Interval, 2e-12". */
final class Preamble {
    /** A setting, and the column of its name. */
    record Setting(Heading key, String value, int column) {}

    private static final Pattern PAIR = Pattern.compile("([^:=]+)[:=]\\s*(\\S.*)");
    private static final Pattern SPACED_PAIR = Pattern.compile("(\\D+) ([+-]?\\d.*|\\p{L}+)");
    private static final Pattern UNIT = Pattern.compile("(?i)\\W*+u?units?(?: used)? ?[:=] ?(\\p{L}+)");
    private static final int ROWS_BESIDE = 40;

    private final List<Setting> settings = new ArrayList<>();

    Preamble(UserTable table) {
        List<TableRow> above = table.preamble();
        for (int i = 0; i < above.size(); i++) {
            TableRow row = above.get(i);
            for (int column = 0; column < row.cells().size(); column++) {
                var pair = PAIR.matcher(row.cell(column));
                if (pair.matches()) {
                    add(pair.group(1), pair.group(2), column);
                }
                add(row.cell(column), row.cell(column + 1), column);
                // Rigol puts the values under their names, beside the channels.
                if (i + 1 < above.size()
                        && !table.numericColumns().contains(column)
                        && row.cells().size() > 2) {
                    add(row.cell(column), above.get(i + 1).cell(column), column);
                }
            }
            // "## Unit = mm, Angle = deg." or "Units used: mil", whatever separates the cells.
            var unit = UNIT.matcher(String.join(" ", row.cells()));
            if (unit.lookingAt()) {
                add("unit", unit.group(1), 0);
            }
            var spaced = SPACED_PAIR.matcher(String.join(" ", row.cells()));
            if (spaced.matches()) {
                add(spaced.group(1), spaced.group(2), 0);
            }
        }
        List<Integer> numeric = table.numericColumns();
        table.sample().stream().limit(ROWS_BESIDE).forEach(row -> {
            for (int column = 0; column < row.cells().size(); column++) {
                if (!numeric.contains(column) && !numeric.contains(column + 1)) {
                    add(row.cell(column), row.cell(column + 1), column);
                }
            }
        });
    }

    /** The settings whose names, in lower case, match a regular expression. */
    List<Setting> all(String names) {
        var pattern = Pattern.compile(names);
        return settings.stream()
                .filter(setting -> pattern.matcher(setting.key().name()).matches())
                .toList();
    }

    /** The first of those settings that is a unit of a measure. */
    Optional<String> unit(String names, ColumnMeasure measure) {
        return all(names).stream()
                .map(setting -> Heading.of(setting.value()))
                .filter(value -> value.name().isEmpty() && measure.accepts(value.unit()))
                .map(Heading::unit)
                .findFirst();
    }

    private void add(String key, String value, int column) {
        if (!key.isEmpty() && !value.isEmpty()) {
            settings.add(new Setting(Heading.of(key), value, column));
        }
    }
}
