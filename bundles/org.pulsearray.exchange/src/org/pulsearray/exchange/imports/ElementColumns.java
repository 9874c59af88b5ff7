package org.pulsearray.exchange.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pulsearray.exchange.table.Heading;

/** The names of an element table's columns that can be understood only together. */
final class ElementColumns {
    static final List<Role> POSITION = List.of(Role.X, Role.Y, Role.Z);

    private static final List<Pattern> COMPASS = List.of(
            Pattern.compile("(?:enu |offset |local )?(?:e|east|easting)(?: offset| pos| position)?"),
            Pattern.compile("(?:enu |offset |local )?(?:n|north|northing)(?: offset| pos| position)?"),
            Pattern.compile("(?:enu |offset |local )?(?:u|up|h|height|alt|altitude|elev|elevation)"
                    + "(?: offset| pos| position)?"));
    private static final Pattern OF_BOARDS = Pattern.compile("(ref )?designator|ref ?des|footprint|package|layer|side");

    private ElementColumns() {}

    /** East, north and up stand for x, y and z in a table that has the first two, and no x or y. */
    static List<Column> withCompass(List<Heading> header, List<Column> named) {
        var columns = new ArrayList<>(named);
        boolean cartesian = named.stream().anyMatch(column -> column.role() == Role.X || column.role() == Role.Y);
        if (cartesian || !header.stream().map(ElementColumns::compass).toList().containsAll(POSITION.subList(0, 2))) {
            return columns;
        }
        for (int i = 0; i < header.size(); i++) {
            Role axis = compass(header.get(i));
            // Beside "North", an "N" is a number.
            boolean spelledOut = header.get(i).name().length() == 1
                    && header.stream().anyMatch(other -> other.name().length() > 1 && compass(other) == axis);
            if (axis != Role.IGNORED && !(axis == Role.Y && spelledOut)) {
                columns.set(i, new Column(axis, header.get(i).unit()));
            }
        }
        return columns;
    }

    /** The axis that a heading would name among east, north and up; {@link Role#IGNORED} if none. */
    static Role compass(Heading heading) {
        for (int axis = 0; axis < COMPASS.size(); axis++) {
            if (COMPASS.get(axis).matcher(heading.name()).matches()) {
                return POSITION.get(axis);
            }
        }
        return Role.IGNORED;
    }

    /** Whether an unknown column could hold z. In a pick-and-place file, a height is that of the part. */
    static boolean mayBeZ(Heading heading, List<Heading> header) {
        boolean board =
                header.stream().anyMatch(one -> OF_BOARDS.matcher(one.name()).matches());
        return heading.name().matches("(.* )?z( .*)?")
                || !board
                        && !heading.name().matches("(.* )?[xy]")
                        && (heading.text().isEmpty()
                                || compass(heading) == Role.Z
                                || heading.name().equals("depth")
                                || ColumnMeasure.LENGTH.accepts(heading.unit()));
    }
}
