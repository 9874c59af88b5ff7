package org.pulsearray.exchange.imports;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.pulsearray.exchange.table.UserTable;

/** Names for the columns of one table, in their order, to offer in a refusal. No unit in them is a guess. */
final class ColumnNames {
    private final UserTable table;
    private final List<Column> columns;

    /** Of several columns with one role, the first keeps it. */
    ColumnNames(UserTable table, List<Column> named, List<Column> found) {
        this.table = table;
        this.columns = new ArrayList<>();
        Set<Role> seen = EnumSet.noneOf(Role.class);
        for (int i = 0; i < found.size(); i++) {
            Column column = i < named.size() ? named.get(i) : Column.IGNORED;
            columns.add(new Column(
                    seen.add(column.role()) ? column.role() : Role.IGNORED,
                    column.unit().isEmpty() ? found.get(i).unit() : column.unit()));
        }
    }

    /** Gives a column another role. */
    ColumnNames with(int index, Role role) {
        columns.set(index, new Column(role, columns.get(index).unit()));
        return this;
    }

    /** Gives the roles that are lacking to the spare columns of numbers, in order, passing over one that counts. */
    ColumnNames filling(List<Role> wanted) {
        List<Role> lacking = wanted.stream().filter(role -> !has(role)).toList();
        var spare = new ArrayList<>(table.numericColumns());
        spare.removeIf(index -> columns.get(index).role() != Role.IGNORED);
        if (spare.size() > lacking.size() && table.counts(spare.getFirst())) {
            spare.removeFirst();
        }
        for (int i = 0; i < Math.min(lacking.size(), spare.size()); i++) {
            with(spare.get(i), lacking.get(i));
        }
        return this;
    }

    /** Whether each of these roles has a column. A flat layout needs no z. */
    boolean isComplete(List<Role> wanted) {
        return wanted.stream().allMatch(role -> role == Role.Z || has(role));
    }

    private boolean has(Role role) {
        return columns.stream().anyMatch(column -> column.role() == role);
    }

    /** As {@link Column#parse} reads them, with commas between. */
    String text() {
        return String.join(",", columns.stream().map(ColumnNames::name).toList());
    }

    private static String name(Column column) {
        ColumnMeasure measure = column.role().measure();
        String unit = measure.spelled(column.unit());
        return column.role() == Role.IGNORED
                ? "-"
                : column.role().name().toLowerCase(Locale.ROOT)
                        + (measure != ColumnMeasure.FREE && measure.accepts(unit) ? "_" + unit : "");
    }
}
