package org.pulsearray.exchange.imports;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.pulsearray.exchange.table.AmbiguityException;
import org.pulsearray.exchange.table.Choice;
import org.pulsearray.exchange.table.Cursor;
import org.pulsearray.exchange.table.Heading;
import org.pulsearray.exchange.table.Table;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;

/** The columns of one table by their roles, read into SI. */
final class Columns {
    private final Table table;
    private final List<Heading> header;
    private final Map<Role, Field> fields = new EnumMap<>(Role.class);

    /** @param found the columns as the table itself describes them */
    Columns(Table table, List<Heading> header, List<Column> found, Hints hints) throws InputException {
        this.table = table;
        this.header = header;
        List<Column> given = hints.columns();
        if (given.size() > found.size()) {
            throw ambiguous("it has " + found.size() + " columns, but " + given.size() + " are named.", Choice.COLUMNS);
        }
        List<Column> columns = given.isEmpty() ? found : given;
        for (int i = 0; i < columns.size(); i++) {
            Role role = columns.get(i).role();
            if (role == Role.IGNORED) {
                continue;
            }
            if (fields.get(role) instanceof Field first) {
                throw ambiguous(
                        "both " + name(first.index) + " and " + name(i) + " stand for " + role.label() + ".",
                        Choice.COLUMNS);
            }
            String unit = columns.get(i).unit().isEmpty()
                    ? found.get(i).unit()
                    : columns.get(i).unit();
            fields.put(role, new Field(i, role, agreed(i, role.measure(), unit, hints)));
        }
    }

    static List<Heading> header(Table table, List<Role> roles) {
        return table.header(heading -> Role.of(heading, roles) != Role.IGNORED);
    }

    static List<Column> named(List<Heading> header, List<Role> roles) {
        var columns = new ArrayList<Column>();
        header.forEach(heading -> columns.add(new Column(Role.of(heading, roles), heading.unit())));
        return columns;
    }

    boolean has(Role role) {
        return fields.containsKey(role);
    }

    Field get(Role role) {
        return Objects.requireNonNull(fields.get(role));
    }

    /** A column as messages name it. */
    String name(int index) {
        String text = header.get(index).text();
        return "column " + (text.isEmpty() ? index + 1 : UnitException.quote(text));
    }

    AmbiguityException ambiguous(String cause, Choice choice) {
        return new AmbiguityException(table.name() + ": " + cause, choice);
    }

    /** The message for a role that no column has. */
    AmbiguityException lacking(Role role, String example) {
        List<String> names = header.stream()
                .map(Heading::text)
                .filter(text -> !text.isEmpty())
                .limit(12)
                .map(UnitException::quote)
                .toList();
        return ambiguous(
                (names.isEmpty()
                                ? "no header says what its columns hold."
                                : "it has no column for " + role.label() + ", only " + String.join(", ", names) + ".")
                        + " A header such as " + example + " is expected.",
                Choice.COLUMNS);
    }

    private String agreed(int index, ColumnMeasure measure, String unit, Hints hints) throws InputException {
        String option = hints.units().getOrDefault(measure, "");
        if (!option.isEmpty() && measure.accepts(unit) && !measure.same(unit, option)) {
            throw ambiguous(
                    name(index) + " is in " + unit + ", but the unit given for it is " + option
                            + ". Leave that out, or name the columns with their true units.",
                    Choice.COLUMNS);
        }
        return option.isEmpty() ? unit : option;
    }

    /** One column that is in use. */
    final class Field {
        private final int index;
        private final Role role;
        private final String unit;
        private final Map<String, DoubleUnaryOperator> conversions = new HashMap<>();

        private Field(int index, Role role, String unit) {
            this.index = index;
            this.role = role;
            this.unit = unit;
        }

        int index() {
            return index;
        }

        boolean isBlank(Cursor row) {
            return row.text(index).isEmpty();
        }

        /** The value in SI. A unit in the cell goes before that of the column. */
        double read(Cursor row) throws InputException {
            double value = row.number(index);
            String inCell = row.unitInCell();
            DoubleUnaryOperator conversion = conversions.get(inCell);
            if (conversion == null) {
                conversion = inCell.isEmpty() ? ofColumn() : ofCell(row, inCell);
                conversions.put(inCell, conversion);
            }
            return conversion.applyAsDouble(value);
        }

        private DoubleUnaryOperator ofColumn() throws InputException {
            ColumnMeasure measure = role.measure();
            return measure.toSi(new Column(role, unit).unitOrUsual())
                    .orElseThrow(() -> ambiguous(
                            name(index)
                                    + (unit.isEmpty() ? " has no unit" : " has the unit " + UnitException.quote(unit))
                                    + ", and needs one of " + String.join(", ", measure.units()) + ".",
                            measure.choice()));
        }

        private DoubleUnaryOperator ofCell(Cursor row, String inCell) throws InputException {
            ColumnMeasure measure = role.measure();
            // Free numbers are only compared, which is right if they all have the same unit.
            if (measure == ColumnMeasure.FREE
                    ? conversions.isEmpty() || inCell.equalsIgnoreCase(unit)
                    : measure.accepts(inCell)) {
                return measure.toSi(inCell).orElseThrow();
            }
            throw row.error(
                    index,
                    "The unit of " + UnitException.quote(row.text(index)) + " does not fit the column. Write the"
                            + " number alone, in the column's unit.");
        }
    }
}
