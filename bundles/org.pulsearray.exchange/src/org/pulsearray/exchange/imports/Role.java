package org.pulsearray.exchange.imports;

import java.util.List;
import java.util.regex.Pattern;
import org.pulsearray.exchange.table.Heading;

/** What a column can hold, and the names under which tables have it. */
public enum Role {
    IGNORED(
            "Ignored",
            ColumnMeasure.FREE,
            "skip|ignored?|(element|elem|antenna|port|site)? ?(no|nr|number|id|index|name)?"),
    X("x", ColumnMeasure.LENGTH, coordinate("x")),
    Y("y", ColumnMeasure.LENGTH, coordinate("y")),
    Z("z", ColumnMeasure.LENGTH, coordinate("z")),
    WEIGHT("Weight", ColumnMeasure.WEIGHT, "(?!.*(db|decibel|log|power))(" + weight() + ")"),
    /** A weight that may well be in decibels, so that its unit must be given. */
    GAIN("Gain", ColumnMeasure.WEIGHT, "(.* )?(gain|level)|" + weight()),
    ATTENUATION("Attenuation", ColumnMeasure.WEIGHT, "(.* )?(attenuation|atten|att)"),
    DELAY(
            "Delay",
            ColumnMeasure.DELAY,
            "tau|τ|ttd|t|time|time (shift|offset)|(.* )?(delays?|verzögerung|laufzeit)( .*)?"),
    PHASE("Phase", ColumnMeasure.ANGLE, "(.* )?phases?( .*)?"),
    /** A phase that is known to be the same at every frequency. */
    SHIFTER("Phase shifter", ColumnMeasure.ANGLE, "shifters?"),
    SUBARRAY("Subarray", ColumnMeasure.FREE, "sub ?array( (id|no|number|name))?"),
    NORMAL_X("Normal x", ColumnMeasure.FREE, component("x")),
    NORMAL_Y("Normal y", ColumnMeasure.FREE, component("y")),
    NORMAL_Z("Normal z", ColumnMeasure.FREE, component("z")),
    ROLL("Roll", ColumnMeasure.ANGLE, "roll( angle)?"),
    OFF("Off", ColumnMeasure.FREE, "off|disabled"),
    ON("On", ColumnMeasure.FREE, "on|enabled|active"),
    TIME("Time", ColumnMeasure.TIME, "t|x|x axis|zeit|(.* )?time( ?(stamp|tag|axis)s?)?"),
    INDEX("Sample number", ColumnMeasure.FREE, "n|i|no|index|sequence|point|samples?( (no|number|index))?"),
    VALUE("Value", ColumnMeasure.FREE, "value|ampl|amplitude|voltage|current|signal|(ch|channel) ?\\w+"),
    THETA("θ", ColumnMeasure.ANGLE, "(theta|θ|ϑ|polar|zenith)( angle)?"),
    PHI("φ", ColumnMeasure.ANGLE, "(phi|φ|ϕ|azimuth|az)( angle)?"),
    ELEVATION("Elevation", ColumnMeasure.ANGLE, "(elevation|elev|el|altitude|alt)( angle)?");

    public static final List<Role> OF_ELEMENTS = List.of(
            IGNORED,
            X,
            Y,
            Z,
            WEIGHT,
            GAIN,
            ATTENUATION,
            DELAY,
            PHASE,
            SHIFTER,
            SUBARRAY,
            NORMAL_X,
            NORMAL_Y,
            NORMAL_Z,
            ROLL,
            OFF,
            ON);
    public static final List<Role> OF_WAVEFORMS = List.of(IGNORED, TIME, INDEX, VALUE);
    public static final List<Role> OF_DIRECTIONS = List.of(IGNORED, THETA, PHI, ELEVATION);

    private final String label;
    private final ColumnMeasure measure;
    private final Pattern names;

    Role(String label, ColumnMeasure measure, String names) {
        this.label = label;
        this.measure = measure;
        this.names = Pattern.compile(names);
    }

    public String label() {
        return label;
    }

    public ColumnMeasure measure() {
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
        String word = "(p|pos|position|coord|coordinate|koordinate|loc|location|centre|center|centroid|mid|sym|stand)";
        return "((element|antenna|ant|station|tile) )?(" + word + " ?)?" + axis + "( ?" + word + ")?";
    }

    private static String component(String axis) {
        return "(n|norm|normal|axis) ?" + axis + "|" + axis + " normal";
    }
}
