package org.pulsearray.exchange.imports;

import java.util.List;
import java.util.Locale;
import org.pulsearray.exchange.table.Heading;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;

/**
 * What one column of a table holds.
 *
 * @param unit "" if it is not known
 */
public record Column(Role role, String unit) {
    public static final Column IGNORED = new Column(Role.IGNORED, "");

    /** The unit; a weight that has none is linear. */
    public String unitOrUsual() {
        return unit.isEmpty() && role == Role.WEIGHT ? "linear" : unit;
    }

    /** Reads names as a header would have them, such as "x_mm" or "weight_dB"; "-" skips a column. */
    public static List<Column> parse(List<String> names, List<Role> roles) throws InputException {
        List<Heading> header = names.stream().map(Heading::of).toList();
        List<Column> columns = named(header, roles);
        for (int i = 0; i < names.size(); i++) {
            if (columns.get(i).role() == Role.IGNORED && !Role.IGNORED.isNamedBy(header.get(i))) {
                throw new InputException(UnitException.quote(names.get(i)) + " is not a column name. Use "
                        + String.join(
                                ", ",
                                roles.stream()
                                        .skip(1)
                                        .map(known -> known.name().toLowerCase(Locale.ROOT))
                                        .toList())
                        + ", with a unit after an underscore if need be, or - to skip a column.");
            }
        }
        return columns;
    }

    /** The columns as a header describes them. */
    static List<Column> named(List<Heading> header, List<Role> roles) {
        List<Column> columns = header.stream()
                .map(heading -> new Column(Role.of(heading, roles), heading.unit()))
                .toList();
        return roles.contains(Role.X) ? ElementColumns.withCompass(header, columns) : columns;
    }
}
