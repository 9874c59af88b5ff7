package org.pulsearray.exchange.response;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;

/** What a file may leave unsaid. The command line has a flag for each, and the wizard a field. */
public enum Question {
    INCIDENT_POWER("Incident power", "1W"),
    PORT_IMPEDANCE("Port impedance", "50ohm"),
    TIME_CONVENTION("Time factor", "plus", "plus", "minus"),
    REST_OF_SPHERE("Rest of the sphere", "zero", "zero"),
    MISMATCH("Mismatch", "ignore", "ignore"),
    PHASE_REFERENCE("Phases refer to", "origin", "origin", "element"),
    FREQUENCY("Frequency", "2.4GHz"),
    FREQUENCY_UNIT("Frequency unit", "GHz", "Hz", "kHz", "MHz", "GHz", "THz"),
    ANGLE_UNIT("Angle unit", "deg", "deg", "rad"),
    DECIMAL_MARK("Decimal mark", "point", "point", "comma"),
    SHEET("Sheet", "1"),
    /** Which of a file's requests, or of a run's ports. */
    PART("Part", "1"),
    FEED_IMPEDANCE("Reference impedance", "50ohm");

    private static final Pattern POWER = Pattern.compile("(.*?)\\h*(kW|W|mW|[uµμ]W|dBm|dBW)");

    private final String label;
    private final String example;
    private final List<String> choices;

    Question(String label, String example, String... choices) {
        this.label = label;
        this.example = example;
        this.choices = List.of(choices);
    }

    public String label() {
        return label;
    }

    public String example() {
        return example;
    }

    /** None if the answer is typed, or if the file has the choices. */
    public List<String> choices() {
        return choices;
    }

    /**
     * A typed answer in SI.
     *
     * @throws UnitException if it is not the quantity that is asked for
     */
    double number(String text) {
        double value =
                switch (this) {
                    case INCIDENT_POWER -> watts(text);
                    case FREQUENCY -> Quantity.FREQUENCY.parse(text);
                    default -> Quantity.RESISTANCE.parse(text);
                };
        if (!(value > 0 && Double.isFinite(value))) {
            throw new UnitException(UnitException.quote(text) + " is not above zero. Write it like " + example + ".");
        }
        return value;
    }

    private static double watts(String text) {
        Matcher match = POWER.matcher(text.strip());
        if (!match.matches()) {
            throw new UnitException(
                    UnitException.quote(text) + " is not a power with its unit. Write it like 1W, 10mW or 0dBm.");
        }
        double number = Quantity.NUMBER.parse(match.group(1));
        return switch (match.group(2)) {
            case "dBm" -> Math.pow(10, number / 10 - 3);
            case "dBW" -> Math.pow(10, number / 10);
            case "kW" -> number * 1e3;
            case "W" -> number;
            case "mW" -> number * 1e-3;
            default -> number * 1e-6;
        };
    }
}
