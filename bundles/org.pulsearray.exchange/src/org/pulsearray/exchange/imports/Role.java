package org.pulsearray.exchange.imports;

import java.util.List;
import java.util.regex.Pattern;
import org.pulsearray.exchange.table.Heading;

/** What a column can hold, and the names under which tables have it. */
public enum Role {
    IGNORED("Ignored", Measure.FREE, "skip|ignored?|(element|elem|antenna|port|site)? ?(no|nr|number|id|index|name)?"),
    X("x", Measure.LENGTH, coordinate("x")),
    Y("y", Measure.LENGTH, coordinate("y")),
    Z("z", Measure.LENGTH, coordinate("z")),
    WEIGHT("Weight", Measure.WEIGHT, "(?!.*(db|decibel|log|power))(" + weight() + ")"),
    /** A weight that may well be in decibels, so that its unit must be given. */
    GAIN("Gain", Measure.WEIGHT, "(.* )?(gain|level)|" + weight()),
    ATTENUATION("Attenuation", Measure.WEIGHT, "(.* )?(attenuation|atten|att)"),
    DELAY("Delay", Measure.DELAY, "tau|τ|ttd|t|time|time (shift|offset)|(.* )?(delays?|verzögerung|laufzeit)( .*)?"),
    PHASE("Phase", Measure.ANGLE, "(.* )?phases?( .*)?"),
    NORMAL_X("Normal x", Measure.FREE, component("x")),
    NORMAL_Y("Normal y", Measure.FREE, component("y")),
    NORMAL_Z("Normal z", Measure.FREE, component("z")),
    ROLL("Roll", Measure.ANGLE, "roll( angle)?"),
    OFF("Off", Measure.FREE, "off|disabled"),
    ON("On", Measure.FREE, "on|enabled|active"),
    TIME("Time", Measure.TIME, "t|x|x axis|zeit|(.* )?time( ?(stamp|tag|axis)s?)?"),
    INDEX("Sample number", Measure.FREE, "n|i|no|index|sequence|point|samples?( (no|number|index))?"),
    VALUE("Value", Measure.FREE, "value|ampl|amplitude|voltage|current|signal|(ch|channel) ?\\w+"),
    THETA("θ", Measure.ANGLE, "(theta|θ|ϑ|polar)( angle)?"),
    PHI("φ", Measure.ANGLE, "(phi|φ|ϕ|azimuth|az)( angle)?"),
    ELEVATION("Elevation", Measure.ANGLE, "(elevation|elev|el)( angle)?");

    public static final List<Role> OF_ELEMENTS = List.of(
            IGNORED, X, Y, Z, WEIGHT, GAIN, ATTENUATION, DELAY, PHASE, NORMAL_X, NORMAL_Y, NORMAL_Z, ROLL, OFF, ON);
    public static final List<Role> OF_WAVEFORMS = List.of(IGNORED, TIME, INDEX, VALUE);
    public static final List<Role> OF_DIRECTIONS = List.of(IGNORED, THETA, PHI, ELEVATION);

    private final String label;
    private final Measure measure;
    private final Pattern names;

    Role(String label, Measure measure, String names) {
        this.label = label;
        this.measure = measure;
        this.names = Pattern.compile(names);
    }

    public String label() {
        return label;
    }

    public Measure measure() {
        return measure;
    }

    /** The role among some that a heading names; {@link #IGNORED} if it names none. */
    static Role of(Heading heading, List<Role> roles) {
        return roles.stream()
                .filter(role -> role != IGNORED && role.isNamedBy(heading))
                .findFirst()
                .orElse(IGNORED);
    }

    boolean isNamedBy(Heading heading) {
        return names.matcher(heading.name()).matches();
    }

    private static String weight() {
        return "w|amp|ampl|mag|(.* )?(weights?|weighting|amplitudes?|magnitude|taper|gewicht)( .*)?";
    }

    private static String coordinate(String axis) {
        String word = "(p|pos|position|coord|coordinate|koordinate|loc|location|centre|center)";
        return "(element )?(" + word + " ?)?" + axis + "( ?" + word + ")?";
    }

    private static String component(String axis) {
        return "(n|norm|normal|axis) ?" + axis + "|" + axis + " normal";
    }
}
