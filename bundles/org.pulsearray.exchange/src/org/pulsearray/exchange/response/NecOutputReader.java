package org.pulsearray.exchange.response;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.solver.api.Phasor;

/** Reads the listing of NEC-2, as nec2c, nec2++ and 4nec2 write it. */
final class NecOutputReader {
    private static final Pattern FREQUENCY = Pattern.compile("FREQUENCY\\s*[:=]\\s*(\\S+)\\s*MHZ");
    private static final Pattern RANGE =
            Pattern.compile("EXP\\(-JKR\\)/R\\s*[:=]\\s*(\\S+)\\s+AT PHASE\\s*[:=]?\\s*(\\S+)\\s+DEG.*");
    private static final Pattern GROUND = Pattern.compile("(PERFECT|FINITE|RADIAL WIRE) GROUND.*");
    private static final Pattern COMMENTS = Pattern.compile("[- ]++COMMENTS[- ]++");
    private static final int SOURCE_COLUMNS = 11;

    private enum Section {
        OTHER,
        COMMENTS,
        SOURCES,
        PATTERN
    }

    private final NumberLines lines;
    private final RawPattern into;
    private final double ohms;
    private Section section = Section.OTHER;
    private double hertz = Double.NaN;
    private int sources;
    private boolean hasRows;
    /** The size and the phase, in degrees, of the exp(−jkr) / r that the field has in it. */
    private double spreading = 1;

    private double turn;

    private NecOutputReader(NumberLines lines, RawPattern into, double ohms) {
        this.lines = lines;
        this.into = into;
        this.ohms = ohms;
    }

    static void read(SourceFile file, RawPattern into, ImportContext context) throws InputException {
        double ohms = context.portImpedance();
        try (var lines = new NumberLines(file, "")) {
            var reader = new NecOutputReader(lines, into, ohms);
            while (lines.next()) {
                if (lines.isNumeric(0, 2)) {
                    reader.row();
                } else {
                    reader.heading(lines.text().toUpperCase(Locale.ROOT));
                }
            }
        }
        if (into.field.frequencies().length == 0) {
            throw file.error("it has no radiation pattern. Add an RP card over the whole sphere, and run it again.");
        }
        context.note("NEC's ideal voltage source is replaced by one of " + Quantity.RESISTANCE.display(ohms, 4)
                + ", whose mismatch shapes the pulse.");
    }

    private void heading(String text) {
        Matcher frequency = FREQUENCY.matcher(text);
        Matcher range = RANGE.matcher(text);
        if (section == Section.COMMENTS) {
            section = text.contains("STRUCTURE SPECIFICATION") ? Section.OTHER : section;
        } else if (COMMENTS.matcher(text).matches()) {
            section = Section.COMMENTS;
        } else if (frequency.matches()) {
            hertz = into.field.select(Quantity.FREQUENCY.parse(frequency.group(1), "MHz"));
            sources = 0;
            enter(Section.OTHER);
        } else if (text.contains("ANTENNA INPUT PARAMETERS")) {
            sources = 0;
            enter(Section.SOURCES);
        } else if (text.contains("RADIATION PATTERNS")) {
            spreading = 1;
            turn = 0;
            enter(Section.PATTERN);
        } else if (range.matches()) {
            spreading = Quantity.NUMBER.parse(range.group(1));
            turn = Quantity.NUMBER.parse(range.group(2));
        } else if (hasRows) {
            enter(Section.OTHER);
        }
        into.overGround |= section != Section.COMMENTS && GROUND.matcher(text).matches();
    }

    private void enter(Section next) {
        section = next;
        hasRows = false;
    }

    private void row() throws InputException {
        hasRows = true;
        if (section == Section.SOURCES) {
            lines.requireNumbers(SOURCE_COLUMNS, "a row of the input parameters");
            var volts = new Phasor(lines.number(2), lines.number(3));
            if (volts.magnitude() > 1e-15) {
                sources++;
                into.terminalDrive(hertz, volts, new Phasor(lines.number(4), lines.number(5)), ohms);
            }
        } else if (section == Section.PATTERN) {
            sample();
        }
    }

    /** The sense of polarisation is blank at a null, so the field is counted from the end. */
    private void sample() throws InputException {
        int last = lines.count() - 4;
        if (last < 7 || last > 8 || !lines.isNumeric(last, last + 4)) {
            throw lines.unexpected("a row of the radiation pattern");
        }
        if (sources != 1 || Double.isNaN(hertz)) {
            throw lines.error("the pattern has " + sources + " voltage sources, and an element has one port."
                    + " Drive one segment, and load any others with LD cards.");
        }
        lines.noteSample();
        into.field.addPolar(
                lines.number(0),
                lines.number(1),
                lines.number(last) / spreading,
                lines.number(last + 1) - turn,
                lines.number(last + 2) / spreading,
                lines.number(last + 3) - turn);
    }
}
