package org.pulsearray.editor.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsearray.design.Vectors;
import org.pulsearray.exchange.imports.Column;
import org.pulsearray.exchange.imports.ElementImport;
import org.pulsearray.exchange.imports.Hints;
import org.pulsearray.exchange.imports.Role;
import org.pulsearray.exchange.table.TableFormat;
import org.pulsearray.exchange.table.UserTable;
import org.pulsearray.model.Entry;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;

/** Elements as the text that spreadsheets put on the clipboard: a row for each, with tabs between the cells. */
public final class ElementText {
    /**
     * What pasted text asks for.
     *
     * @param rows for each row, the change of the values that it gives
     * @param headed whether a header named the columns
     * @param notes sentences about what was left out
     */
    public record Pasted(List<UnaryOperator<ElementState>> rows, boolean headed, List<String> notes) {}

    private static final String SOURCE = "The clipboard";
    private static final String NUMBER = "[+\\-−]?[\\d.,]++(?:[eE][+\\-]?\\d++)?";
    private static final Pattern PLAIN_NUMBER = Pattern.compile(NUMBER);
    private static final Pattern SPACED_NUMBERS = Pattern.compile(NUMBER + "(?: ++" + NUMBER + ")++");
    private static final Pattern STARTS_WITH_VALUE = Pattern.compile("[\\s\\h\"]*+[+\\-−]?[\\d.,]");

    private ElementText() {}

    /** With a header that the importer of positions knows too. */
    public static String write(List<ElementState> elements) {
        var text = new StringBuilder(row(ElementField::header));
        elements.forEach(element -> text.append(row(field -> field.text(element, ElementField.ALL_DIGITS))));
        return text.toString();
    }

    /**
     * Reads cells by their header, as the importer does. With no header they fill the fields in order from a first one,
     * and an empty cell changes nothing.
     *
     * @param first empty where there are no columns to go by, so that a header with positions is needed
     * @throws UnitException with the row, the column and the cause
     */
    public static Pasted read(String text, Optional<ElementField> first) {
        if (text.isBlank()) {
            throw new UnitException("The clipboard holds no text. Copy elements, or cells of a spreadsheet.");
        }
        if (first.isPresent() && (text.strip().lines().limit(2).count() == 1 || startsWithValues(text, first.get()))) {
            return new Pasted(cells(text.replace("\"", ""), first.get()), false, List.of());
        }
        try {
            UserTable table = UserTable.of(SOURCE, text, TableFormat.DETECTED);
            Set<Role> given =
                    ElementImport.columns(table).stream().map(Column::role).collect(Collectors.toSet());
            if (given.stream().allMatch(Role.IGNORED::equals)) {
                throw new UnitException(
                        SOURCE + " has no header that names its columns, such as x_mm, y_mm, z_mm or weight."
                                + " Add one, or paste the numbers alone into the table.");
            }
            var imported = first.isPresent()
                    ? ElementImport.readAny(table, Hints.NONE)
                    : ElementImport.read(table, Hints.NONE);
            return new Pasted(
                    imported.content().getEntries().stream()
                            .map(entry -> change(entry, given))
                            .toList(),
                    true,
                    imported.notes());
        } catch (InputException refusal) {
            throw new UnitException(String.valueOf(refusal.getMessage()));
        }
    }

    private static String row(Function<ElementField, String> cells) {
        return Stream.of(ElementField.values())
                .map(field -> field == ElementField.NORMAL ? cells.apply(field).replace(' ', '\t') : cells.apply(field))
                .collect(Collectors.joining("\t", "", "\n"));
    }

    /**
     * A normal or a subarray may go by a name; anything else that does not start as a number does is a header or a
     * title.
     */
    private static boolean startsWithValues(String text, ElementField first) {
        return STARTS_WITH_VALUE.matcher(text).lookingAt()
                || first == ElementField.SUBARRAY
                        && text.lines().noneMatch(line -> line.strip().equalsIgnoreCase(first.header()))
                        && !text.contains("\t")
                || first == ElementField.NORMAL
                        && text.strip().lines().allMatch(line -> line.strip().matches("(?i)[+-]?[xyz]"));
    }

    private static UnaryOperator<ElementState> change(Entry entry, Set<Role> given) {
        return old -> {
            ElementState state = old;
            for (Coordinate axis : Coordinate.values()) {
                if (given.contains(Role.valueOf(axis.name()))) {
                    state = state.withPosition(axis.with(state.position(), axis.of(Vectors.of(entry.getPosition()))));
                }
            }
            if (given.contains(Role.WEIGHT) || given.contains(Role.GAIN) || given.contains(Role.ATTENUATION)) {
                state = state.withWeight(entry.getWeight());
            }
            state = given.contains(Role.DELAY) ? state.withDelay(entry.getDelay()) : state;
            state = given.contains(Role.SHIFTER) ? state.withPhase(entry.getPhase()) : state;
            state = given.contains(Role.SUBARRAY)
                    ? state.withSubarray(entry.getSubarray() == null ? "" : entry.getSubarray())
                    : state;
            state = entry.getNormal() != null ? state.withNormal(Vectors.of(entry.getNormal())) : state;
            state = entry.isSetRoll() ? state.withRoll(entry.getRoll()) : state;
            return given.contains(Role.ON) || given.contains(Role.OFF) ? state.withOff(entry.isOff()) : state;
        };
    }

    private static List<UnaryOperator<ElementState>> cells(String text, ElementField first) {
        List<String> lines =
                text.stripTrailing().lines().limit(Limits.ELEMENTS + 1L).toList();
        if (lines.size() > Limits.ELEMENTS) {
            throw new UnitException(SOURCE + " has more than " + Limits.grouped(Limits.ELEMENTS)
                    + " rows, which is the limit. Copy fewer.");
        }
        Pattern separator = Pattern.compile(
                separator(text, text.strip().lines().findFirst().orElseThrow().strip()));
        var rows = new ArrayList<UnaryOperator<ElementState>>();
        for (String line : lines) {
            String trimmed = separator.pattern().equals("\t") ? line.stripTrailing() : line.strip();
            rows.add(row(List.of(separator.split(trimmed)), first, rows.size() + 1));
        }
        return rows;
    }

    /** Spreadsheets use tabs. The rest serves rows from a script or a text file; a lone comma is a decimal one. */
    private static String separator(String text, String firstLine) {
        if (text.contains("\t")) {
            return "\t";
        }
        if (text.contains(";")) {
            return ";";
        }
        if (SPACED_NUMBERS.matcher(firstLine).matches()) {
            return ",? +";
        }
        return firstLine.indexOf(',') != firstLine.lastIndexOf(',') ? "," : "\t";
    }

    private static UnaryOperator<ElementState> row(List<String> cells, ElementField first, int number) {
        var changes = new ArrayList<UnaryOperator<ElementState>>();
        int column = first.ordinal();
        for (int i = 0; i < cells.size(); i++, column++) {
            if (column == ElementField.values().length) {
                throw new UnitException(SOURCE + ", row " + number + ": it has more cells than there are columns from "
                        + first.title() + " on. Paste further left, or add a header.");
            }
            ElementField field = ElementField.values()[column];
            String cell = cells.get(i).strip();
            if (field == ElementField.NORMAL
                    && i + 2 < cells.size()
                    && PLAIN_NUMBER.matcher(cell).matches()) {
                cell = String.join(";", cells.subList(i, i + 3));
                i += 2;
            }
            try {
                if (!cell.isEmpty()) {
                    changes.add(field.parse(cell));
                }
            } catch (UnitException refusal) {
                throw new UnitException(
                        SOURCE + ", row " + number + ", for " + field.title() + ": " + refusal.getMessage());
            }
        }
        return old -> {
            ElementState state = old;
            for (UnaryOperator<ElementState> change : changes) {
                state = change.apply(state);
            }
            return state;
        };
    }
}
