package org.pulsearray.exchange.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pulsearray.exchange.table.Choice;
import org.pulsearray.exchange.table.Cursor;
import org.pulsearray.exchange.table.Heading;
import org.pulsearray.exchange.table.Table;
import org.pulsearray.model.Entry;
import org.pulsearray.model.ListLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Triple;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.model.validation.Validator;

/** Reads a table of elements: positions, and optionally weights, delays or phases, and orientations. */
public final class ElementImport {
    private static final List<Role> POSITION = List.of(Role.X, Role.Y, Role.Z);
    private static final List<Role> NORMAL = List.of(Role.NORMAL_X, Role.NORMAL_Y, Role.NORMAL_Z);
    private static final Pattern SUMMARY = Pattern.compile("(?i)(totals?|sum|summe|mean|average):?");

    private final Columns columns;
    private final Hints hints;

    private ElementImport(Columns columns, Hints hints) {
        this.columns = columns;
        this.hints = hints;
    }

    public static List<Heading> header(Table table) {
        return Columns.header(table, Role.OF_ELEMENTS);
    }

    /** The columns as the table describes them. A line such as "Units: mm" above it serves the positions. */
    public static List<Column> columns(Table table) {
        String stated = new Preamble(table)
                .unit("((length|position) )?units?", ColumnMeasure.LENGTH)
                .orElse("");
        return Columns.named(header(table), Role.OF_ELEMENTS).stream()
                .map(column -> POSITION.contains(column.role()) && column.unit().isEmpty()
                        ? new Column(column.role(), stated)
                        : column)
                .toList();
    }

    /** When the hints name the columns, a coordinate that they leave out is 0. */
    public static Imported<ListLayout> read(Table table, Hints hints) throws InputException {
        return read(table, hints, true);
    }

    /** As {@link #read}, for a table that may have no positions, such as a pasted column of weights. */
    public static Imported<ListLayout> readAny(Table table, Hints hints) throws InputException {
        return read(table, hints, false);
    }

    private static Imported<ListLayout> read(Table table, Hints hints, boolean positioned) throws InputException {
        List<Heading> header = header(table);
        List<Column> found = columns(table);
        var reader = new ElementImport(new Columns(table, header, found, hints), hints);
        if (positioned) {
            reader.requirePosition();
        }
        reader.requireClearColumns();
        table.requireAtMost(Limits.ELEMENTS, "elements");
        var entries = new ArrayList<Entry>();
        table.read(header, Limits.ELEMENTS, "elements", row -> entries.add(reader.entry(row)));
        ListLayout layout = ModelFactory.eINSTANCE.createListLayout();
        layout.getEntries().addAll(entries);
        var notes = new ArrayList<String>();
        for (int index : table.numericColumns()) {
            if (hints.columns().isEmpty()
                    && found.get(index).role() == Role.IGNORED
                    && !Role.IGNORED.isNamedBy(header.get(index))) {
                notes.add(table.name() + ": " + reader.columns.name(index) + " is not known, and was left out.");
            }
        }
        return new Imported<>(layout, notes);
    }

    private void requirePosition() throws InputException {
        for (Role axis : POSITION) {
            if (!columns.has(axis)
                    && (hints.columns().isEmpty() || POSITION.stream().noneMatch(columns::has))) {
                throw columns.lacking(axis, "x_mm,y_mm,z_mm");
            }
        }
    }

    private void requireClearColumns() throws InputException {
        for (Role component : NORMAL) {
            if (!columns.has(component) && NORMAL.stream().anyMatch(columns::has)) {
                throw columns.lacking(component, "normal_x,normal_y,normal_z");
            }
        }
        requireOneOf(Role.WEIGHT, Role.GAIN, Role.ATTENUATION);
        if (columns.has(Role.PHASE) && hints.phaseFrequency().isEmpty()) {
            throw columns.ambiguous(
                    columns.name(columns.get(Role.PHASE).index())
                            + " holds phases, and a phase is a delay only at one frequency.",
                    Choice.PHASE_FREQUENCY);
        }
        requireOneOf(Role.DELAY, Role.PHASE);
    }

    /** Such columns may add up, or may say the same thing twice. */
    private void requireOneOf(Role... rivals) throws InputException {
        List<String> present = Arrays.stream(rivals)
                .filter(columns::has)
                .map(role -> columns.name(columns.get(role).index()))
                .toList();
        if (present.size() > 1) {
            throw columns.ambiguous(
                    String.join(" and ", present) + " both set the "
                            + rivals[0].label().toLowerCase(Locale.ROOT) + ". Only one can be used.",
                    Choice.COLUMNS);
        }
    }

    private Entry entry(Cursor row) throws InputException {
        if (SUMMARY.matcher(row.text(0)).matches()) {
            throw row.error(0, UnitException.quote(row.text(0)) + " is a summary, not an element. Remove the row.");
        }
        Entry entry = ModelFactory.eINSTANCE.createEntry();
        entry.setPosition(triple(row, POSITION));
        entry.setWeight(value(row, Role.WEIGHT, 1) * value(row, Role.GAIN, 1) / value(row, Role.ATTENUATION, 1));
        // With exp(+jωt), a delay T is the phase −ωT.
        entry.setDelay(value(row, Role.DELAY, 0)
                - value(row, Role.PHASE, 0)
                        / (2 * Math.PI * hints.phaseFrequency().orElse(1))
                + 0.0);
        if (NORMAL.stream().anyMatch(component -> isGiven(row, component))) {
            entry.setNormal(triple(row, NORMAL));
        }
        if (isGiven(row, Role.ROLL)) {
            entry.setRoll(value(row, Role.ROLL, 0));
        }
        entry.setOff(flag(row, Role.OFF, false) || !flag(row, Role.ON, true));
        for (Finding finding : Validator.check(entry)) {
            if (finding.isError()) {
                throw row.error(finding.message());
            }
        }
        return entry;
    }

    private boolean isGiven(Cursor row, Role role) {
        return columns.has(role) && !columns.get(role).isBlank(row);
    }

    private Triple triple(Cursor row, List<Role> roles) throws InputException {
        return new Triple(value(row, roles.get(0), 0), value(row, roles.get(1), 0), value(row, roles.get(2), 0));
    }

    private double value(Cursor row, Role role, double absent) throws InputException {
        return columns.has(role) ? columns.get(role).read(row) : absent;
    }

    private boolean flag(Cursor row, Role role, boolean absent) throws InputException {
        if (!columns.has(role)) {
            return absent;
        }
        int index = columns.get(role).index();
        return switch (row.text(index).toLowerCase(Locale.ROOT)) {
            case "1", "1.0", "true", "yes", "y", "x", "wahr" -> true;
            case "0", "0.0", "false", "no", "n", "falsch", "" -> false;
            case "on" -> role == Role.ON;
            case "off" -> role == Role.OFF;
            default ->
                throw row.error(index, UnitException.quote(row.text(index)) + " is neither yes nor no. Write 1 or 0.");
        };
    }
}
