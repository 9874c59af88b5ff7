package org.pulsearray.exchange.imports;

import java.util.ArrayList;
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
        var columns = new ArrayList<Column>();
        for (String name : names) {
            Heading heading = Heading.of(name);
            Role role = Role.of(heading, roles);
            if (role == Role.IGNORED && !role.isNamedBy(heading)) {
                throw new InputException(UnitException.quote(name) + " is not a column name. Use "
                        + String.join(
                                ", ",
                                roles.stream()
                                        .skip(1)
                                        .map(known -> known.name().toLowerCase(Locale.ROOT))
                                        .toList())
                        + ", with a unit after an underscore if need be, or - to skip a column.");
            }
            columns.add(new Column(role, heading.unit()));
        }
        return columns;
    }
}
