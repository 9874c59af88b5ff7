package org.pulsearray.exchange.response;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.solver.api.Phasor;

/** Reads one file of CST's ASCII export, which holds one frequency of one port and tells them only in its name. */
final class CstAsciiReader {
    private static final Pattern FREQUENCY =
            Pattern.compile("(?i)f\\s*=\\s*(\\d+(?:[.,]\\d+)?(?:e[-+]?\\d+)?)\\s*([kMGT]?Hz)?");
    private static final Pattern PORT = Pattern.compile("\\[(.*)\\]");
    private static final Pattern TITLE =
            Pattern.compile("(?i)(?:abs|phase)\\(\\s*([^\\s)]*)[^)]*\\)\\s*\\[\\s*([^\\s\\]]*)");
    private static final int COLUMNS = 8;

    private CstAsciiReader() {}

    /** What a name such as "farfield (f=2.4) [1].txt" has in brackets, or "". */
    static String portOf(SourceFile file) {
        Matcher port = PORT.matcher(file.name());
        return port.find() ? port.group(1) : "";
    }

    static void read(SourceFile file, RawPattern into, ImportContext context) throws InputException {
        try (var lines = new NumberLines(file, "")) {
            do {
                lines.require("the titles");
            } while (!lines.text().contains("[deg"));
            String text = lines.text().toLowerCase(Locale.ROOT);
            var titles = TITLE.matcher(text).results().toList();
            if (!text.startsWith("theta")) {
                throw lines.error("its angles are not θ and φ. Export it with the coordinate system Spherical.");
            }
            if (titles.size() != 5) {
                throw lines.unexpected("the titles of a total, and of two magnitudes with their phases");
            }
            String pair = titles.get(1).group(1) + "/" + titles.get(3).group(1);
            if (!pair.matches("theta/phi|left/right|horiz.*/verti.*")) {
                throw lines.error("the axis of its components " + pair + " is not recorded."
                        + " Export it with the components Theta and Phi.");
            }
            int before = into.field.frequencies().length;
            double hertz = into.field.select(frequency(file, context));
            String quantity = titles.getFirst().group(1);
            boolean ratio = describe(quantity, hertz, before > 0, file, into, context);
            DoubleUnaryOperator volts = volts(ratio, titles.get(1).group(2), lines);
            while (lines.next()) {
                if (lines.count() > 1 || !lines.text().startsWith("---")) {
                    lines.requireNumbers(COLUMNS, "a row of eight numbers");
                    add(pair, lines, component(lines, 3, volts), component(lines, 5, volts), into.field);
                }
            }
            if (into.field.frequencies().length == before) {
                throw file.error("it adds no frequency to the series. Give one file for each frequency, with that in"
                        + " its name, as in \"farfield (f=2.4) [1].txt\".");
            }
        }
    }

    private static double frequency(SourceFile file, ImportContext context) throws InputException {
        Matcher named = FREQUENCY.matcher(file.name());
        if (!named.find()) {
            return context.requireNumber(
                    Question.FREQUENCY, file.path() + ": neither it nor its name has the frequency.");
        }
        String unit = named.group(2) != null
                ? named.group(2)
                : context.requireChoice(
                        Question.FREQUENCY_UNIT, file.path() + ": the frequency in its name has no unit.");
        return Quantity.FREQUENCY.parse(named.group(1).replace(',', '.'), unit);
    }

    /** Records what the quantity tells about the drive, and returns whether it is a ratio of powers. */
    private static boolean describe(
            String quantity, double hertz, boolean series, SourceFile file, RawPattern into, ImportContext context)
            throws InputException {
        switch (quantity) {
            case "v" -> {
                return false;
            }
            case "e" -> {
                into.withoutRealisedGain("The field's distance is not recorded, so 1 m is assumed and there is no"
                        + " realised gain. Directivity and fidelity do not depend on it.");
                return false;
            }
            case "dir.", "dir", "gain" -> {
                if (series) {
                    context.requireChoice(
                            Question.MISMATCH,
                            file.path() + ": directivity and gain leave out the port's mismatch, which shapes the"
                                    + " pulse. Export the realised gain or the E-pattern, or say to ignore it.");
                }
                into.withoutRealisedGain("The file leaves out the port's mismatch, so there is no realised gain.");
            }
            case "grlz" -> context.note("The levels are the file's realised gain.");
            default ->
                throw file.error("it holds " + UnitException.quote(quantity)
                        + ", not an antenna's field. Export the E-pattern or the realised gain.");
        }
        into.incidentWave(hertz, new Phasor(1, 0));
        return true;
    }

    private static DoubleUnaryOperator volts(boolean ratio, String unit, NumberLines lines) throws InputException {
        double scale = ratio ? RawPattern.unitGain() : 1;
        if (!unit.matches(ratio ? "|db|dbi" : "(db)?\\(?v(/m)?\\)?")) {
            throw lines.error("the unit " + UnitException.quote(unit) + " is not known. Export it on a linear scale.");
        }
        if (unit.startsWith("db")) {
            return level -> scale * Math.pow(10, level / 20);
        }
        return level -> ratio ? scale * Math.sqrt(level) : level;
    }

    private static Phasor component(NumberLines lines, int column, DoubleUnaryOperator volts) {
        return Phasor.polar(volts.applyAsDouble(lines.number(column)), Math.toRadians(lines.number(column + 1)));
    }

    /** Left and right are (Eθ ∓ jEφ) / √2; horizontal and vertical are those of Ludwig's third definition. */
    private static void add(String pair, NumberLines lines, Phasor first, Phasor second, FieldGrid field) {
        double theta = lines.number(0);
        double phi = lines.number(1);
        if (pair.startsWith("left")) {
            double half = Math.sqrt(0.5);
            field.add(
                    theta,
                    phi,
                    first.plus(second).times(half),
                    first.plus(second.times(-1)).times(new Phasor(0, half)));
        } else if (pair.startsWith("horiz")) {
            double cos = Math.cos(Math.toRadians(phi));
            double sin = Math.sin(Math.toRadians(phi));
            field.add(
                    theta,
                    phi,
                    first.times(cos).plus(second.times(sin)),
                    second.times(cos).plus(first.times(-sin)));
        } else {
            field.add(theta, phi, first, second);
        }
    }
}
