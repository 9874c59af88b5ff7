package org.pulsearray.exchange.response;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.pulsearray.design.response.TabulatedFilter;
import org.pulsearray.model.FeedNetwork;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.tables.ImportedTables;
import org.pulsearray.model.tables.NetworkSamples;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;

/** Makes a feed network from a Touchstone two-port, of version 1 or 2. */
public final class TouchstoneReader {
    private static final Pattern SIGNATURE =
            Pattern.compile("(?im)^\\h*(?:\\[Version\\]|#\\h*[kMGT]?Hz\\h+[SYZHG]\\h+(?:RI|MA|DB)\\b)");
    private static final Pattern PORTS_IN_NAME = Pattern.compile("(?i)\\.[syzhg](\\d{1,4})p(?:\\.gz)?$");
    private static final Pattern PORT_IMPEDANCE = Pattern.compile("!\\s*PORT IMPEDANCE\\s*(?=[-+.\\d]|$)");
    private static final int NOISE_COLUMNS = 5;

    /** @param impedances what HFSS's comments give for the ports: two complex numbers, or a matrix of four */
    private record Point(double hertz, Complex[][] matrix, List<Double> impedances) {}

    private final NumberLines lines;
    private final TouchstoneOptions options = new TouchstoneOptions();
    private final List<Point> points = new ArrayList<>();
    private final double[] row = new double[9];
    private int filled;
    private boolean inImpedances;

    private TouchstoneReader(NumberLines lines) {
        this.lines = lines;
    }

    public static FeedNetwork read(Path path, ImportContext context) throws InputException {
        SourceFile file = SourceFile.of(path);
        try (var lines = new NumberLines(file, "")) {
            Matcher ports = PORTS_IN_NAME.matcher(file.name());
            if (ports.find() && Integer.parseInt(ports.group(1)) != 2) {
                throw TouchstoneOptions.notTwoPort(ports.group(1));
            }
            var reader = new TouchstoneReader(lines);
            reader.parse();
            NetworkSamples samples = reader.samples(file, context);
            FeedNetwork network = ModelFactory.eINSTANCE.createFeedNetwork();
            network.setTable(ImportedTables.network(file.name(), samples));
            context.summarise(
                    "Read " + file.name() + " (Touchstone): " + SweepRemarks.band(samples.frequencies()) + ".");
            if (samples.frequencies().length > 1) {
                SweepRemarks.checkDelay(
                        file,
                        samples.frequencies(),
                        TabulatedFilter.of(network.getTable()).bulkDelay(),
                        context);
            }
            return network;
        } catch (UnitException fault) {
            throw new InputException(path + ": " + fault.getMessage(), fault);
        }
    }

    static boolean recognises(SourceFile file) {
        return file.headHas(SIGNATURE) || PORTS_IN_NAME.matcher(file.name()).find();
    }

    private void parse() throws InputException {
        while (lines.next()) {
            String text = lines.text().toUpperCase(Locale.ROOT);
            try {
                if (text.startsWith("!")) {
                    comment(text);
                } else {
                    inImpedances = false;
                    lines.cutAt('!');
                    if (!options.take(lines.text().toUpperCase(Locale.ROOT))) {
                        numbers();
                    }
                }
            } catch (UnitException fault) {
                throw lines.error(fault.getMessage() + "");
            }
        }
        if (filled > 0 || points.isEmpty() || options.count > 0 && options.count != points.size()) {
            throw lines.error("it ends after " + points.size() + " whole frequencies"
                    + (options.count > 0 ? " of " + options.count : "")
                    + ". It was cut short, or is no two-port; save it again.");
        }
    }

    private void comment(String text) {
        Matcher start = PORT_IMPEDANCE.matcher(text);
        boolean starts = start.lookingAt();
        String rest = text.substring(starts ? start.end() : 1).strip();
        inImpedances = (starts || inImpedances) && !points.isEmpty() && rest.matches("[-+.\\dE\\s]*");
        if (inImpedances && !rest.isEmpty() && points.getLast().impedances().size() <= 8) {
            Stream.of(rest.split("\\s+"))
                    .map(Quantity.NUMBER::parse)
                    .forEach(points.getLast().impedances()::add);
        }
    }

    /** A frequency's numbers may take several lines, but start on a new one. */
    private void numbers() throws InputException {
        boolean falls = filled == 0
                && !points.isEmpty()
                && lines.number(0) * options.hertzPerUnit <= points.getLast().hertz();
        if (falls && !options.second && lines.count() == NOISE_COLUMNS) {
            options.aside = true;
            return;
        }
        lines.requireNumbers(
                Math.min(lines.count(), options.width() - filled),
                "a frequency and the " + (options.width() - 1) + " numbers of a two-port");
        if (!options.second && (filled + lines.count()) % 2 == 0) {
            throw lines.unexpected("whole pairs of a two-port's numbers");
        }
        if (falls) {
            throw lines.error("the frequency does not rise. Save the two-port with each frequency once, in order.");
        }
        for (int i = 0; i < lines.count(); i++) {
            row[filled++] = lines.number(i);
        }
        if (filled == options.width()) {
            filled = 0;
            points.add(new Point(row[0] * options.hertzPerUnit, options.matrix(row), new ArrayList<>()));
            if (points.size() > Limits.NETWORK_FREQUENCIES) {
                throw lines.error("a network may have " + Limits.grouped(Limits.NETWORK_FREQUENCIES)
                        + " frequencies, and this one has more. Export it in larger steps.");
            }
        }
    }

    private NetworkSamples samples(SourceFile file, ImportContext context) throws InputException {
        OptionalDouble wanted = context.number(Question.FEED_IMPEDANCE);
        double first = wanted.orElse(options.references[0]);
        double second = wanted.orElse(options.references[1]);
        boolean conjugate = context.isConjugate();
        float[] transfer = new float[2 * points.size()];
        for (int k = 0; k < points.size(); k++) {
            Complex[] references = references(points.get(k), file, context);
            Complex value =
                    TwoPort.of(options.kind, points.get(k).matrix(), references).transmission(first, second);
            transfer[2 * k] = (float) value.getReal();
            transfer[2 * k + 1] = (float) (conjugate ? -value.getImaginary() : value.getImaginary());
        }
        if (options.kind != 'S' || first != 50 || second != 50 || wanted.isPresent()) {
            context.note("The feed is the two-port's S21 from a source of " + Quantity.RESISTANCE.display(first, 4)
                    + " into a load of " + Quantity.RESISTANCE.display(second, 4) + ".");
        }
        return new NetworkSamples(points.stream().mapToDouble(Point::hertz).toArray(), transfer);
    }

    /** Version 2 does not normalise Z, Y, H and G. */
    private Complex[] references(Point point, SourceFile file, ImportContext context) throws InputException {
        Complex[] stated = {new Complex(options.references[0]), new Complex(options.references[1])};
        List<Double> own = point.impedances();
        if (options.kind != 'S' || own.isEmpty()) {
            return options.second && options.kind != 'S' ? new Complex[] {Complex.ONE, Complex.ONE} : stated;
        }
        if (own.size() != 4 && own.size() != 8) {
            throw file.error("its \"Port Impedance\" comments are not those of two ports. Export it renormalised.");
        }
        Complex[] actual = {new Complex(own.get(0), own.get(1)), new Complex(own.get(own.size() - 2), own.getLast())};
        if (actual[0].subtract(stated[0]).abs() + actual[1].subtract(stated[1]).abs() > 1e-3) {
            context.requireNumber(
                    Question.FEED_IMPEDANCE,
                    file.path() + ": HFSS referred it to the ports' own impedances, not to that of its option line."
                            + " Say which impedance the source and the load have.");
        }
        return actual;
    }
}
