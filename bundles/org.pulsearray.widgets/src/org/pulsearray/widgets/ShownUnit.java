package org.pulsearray.widgets;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsearray.model.units.Quantity;

/** A bare number that is typed into a field is in the unit that the field shows. */
public final class ShownUnit {
    private static final String NUMBERS = "[-+−]?[\\d.,][-+−\\d.,;eE\\h]*";
    private static final Pattern BARE = Pattern.compile(NUMBERS);
    private static final Pattern WITH_UNIT = Pattern.compile(NUMBERS + " (?<unit>\\p{L}+)(?: \\(.*\\))?");

    private ShownUnit() {}

    /** "60" over "75 mm" becomes "60 mm". Any other text is left as it is. */
    public static String complete(String typed, String shown) {
        var match = WITH_UNIT.matcher(shown.strip());
        return BARE.matcher(typed.strip()).matches()
                        && match.matches()
                        && Stream.of(Quantity.values()).anyMatch(quantity -> quantity.hasUnit(match.group("unit")))
                ? typed.strip() + " " + match.group("unit")
                : typed;
    }
}
