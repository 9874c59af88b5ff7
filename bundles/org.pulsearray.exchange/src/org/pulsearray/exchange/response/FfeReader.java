package org.pulsearray.exchange.response;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Vector3;

/** Reads one far-field request of FEKO's .ffe, which has a block for each request and frequency. */
final class FfeReader {
    private static final Pattern KEY = Pattern.compile("#+\\s*([^:\"]+?)\\s*:\\s*(.*)");
    private static final int MOST_KEYS = 100;
    private static final int MOST_REQUESTS = 1_000;
    private static final int TOTAL = 8;

    private final NumberLines lines;
    private final RawPattern into;
    private final Map<String, String> keys = new HashMap<>();
    private final Set<String> requests = new LinkedHashSet<>();
    private boolean more;
    private boolean driveRecorded = true;

    private FfeReader(NumberLines lines, RawPattern into) {
        this.lines = lines;
        this.into = into;
    }

    static void read(SourceFile file, RawPattern into, ImportContext context) throws InputException {
        List<String> requests =
                pass(file, into, Optional.empty()).requests.stream().toList();
        if (requests.isEmpty()) {
            throw file.error("it holds no far field. Add a far-field request, and export it again.");
        }
        String wanted = context.part(requests, file.path() + ": it holds " + requests.size() + " far-field requests.");
        if (!pass(file, into, Optional.of(wanted)).driveRecorded && into.field.frequencies().length > 1) {
            context.requireNumber(
                    Question.INCIDENT_POWER,
                    file.path() + ": it does not record the drive, which shapes the pulse. The source must send the"
                            + " same wave at every frequency: a waveguide port, or V volts behind a series load R"
                            + " equal to the port impedance, which sends V² / 8R. If it did, give that power.");
        }
    }

    /** Lists the requests, and reads the one that is wanted. */
    private static FfeReader pass(SourceFile file, RawPattern into, Optional<String> wanted) throws InputException {
        try (var lines = new NumberLines(file, "**")) {
            var reader = new FfeReader(lines, into);
            reader.more = lines.next();
            while (reader.header()) {
                reader.block(wanted);
            }
            return reader;
        }
    }

    /** Stops at the first row; false if there is none. */
    private boolean header() throws InputException {
        keys.clear();
        for (; more && lines.text().startsWith("#"); more = lines.next()) {
            Matcher key = KEY.matcher(lines.text());
            if (key.matches() && keys.size() < MOST_KEYS) {
                keys.put(key.group(1).toLowerCase(Locale.ROOT), key.group(2));
            }
        }
        if (!keys.getOrDefault("file type", "far field").equalsIgnoreCase("far field")) {
            throw lines.error("it is no far field. Export a far-field request, as .ffe.");
        }
        return more;
    }

    private void block(Optional<String> wanted) throws InputException {
        String request = Stream.of("configuration name", "request name")
                .filter(keys::containsKey)
                .map(key -> keys.getOrDefault(key, ""))
                .collect(Collectors.joining("/"));
        if (requests.add(request) && requests.size() > MOST_REQUESTS) {
            throw lines.error("it has more than 1,000 requests. Export only the one that you need.");
        }
        if (wanted.equals(Optional.of(request))) {
            samples();
            return;
        }
        for (long rows = 0; more && lines.isNumeric(0, 1); more = lines.next()) {
            FarFieldSamples.requireRoom(++rows / 3, 1);
            lines.noteSample();
        }
        if (more && !lines.text().startsWith("#")) {
            throw lines.unexpected("a row of the field");
        }
    }

    private void samples() throws InputException {
        String type = keys.getOrDefault("result type", "").toLowerCase(Locale.ROOT);
        if (type.contains("rcs")
                || !keys.getOrDefault("coordinate system", "spherical").equalsIgnoreCase("spherical")) {
            throw lines.error("the block is an RCS, or not in spherical coordinates. Export an antenna's far field"
                    + " over θ and φ.");
        }
        double hertz = into.field.select(number("frequency"));
        into.origin = vector("origin", Vector3.ZERO);
        into.turned = !FfsReader.isAlong(vector("u-vector", Vector3.X), Vector3.X)
                || !FfsReader.isAlong(vector("v-vector", Vector3.Y), Vector3.Y);
        double rows = number("no. of theta samples") * number("no. of phi samples");
        int width = Math.max(6, lines.count());
        double strongest = 0;
        double gain = Double.NaN;
        for (long row = 0; row < rows; row++) {
            if (row > 0) {
                lines.require("the last row of a block");
            }
            lines.requireNumbers(width, "a row of θ, φ and the field");
            into.field.add(
                    lines.number(0),
                    lines.number(1),
                    lines.number(2),
                    lines.number(3),
                    lines.number(4),
                    lines.number(5));
            double square = 0;
            for (int part = 2; part < 6; part++) {
                square += lines.number(part) * lines.number(part);
            }
            if (square > strongest) {
                strongest = square;
                gain = Math.pow(10, lines.number(TOTAL) / 10);
            }
        }
        // The realised gain is 4π |F|² / (2 Z0 P), which gives the incident power P.
        boolean realised = type.matches("reali[sz]ed.*") && gain > 0;
        if (realised) {
            into.incidentPower(hertz, 2 * Math.PI * strongest / (FreeSpace.Z0 * gain));
        }
        driveRecorded &= realised;
        more = lines.next();
        if (more && !lines.text().startsWith("#")) {
            throw lines.unexpected("the header of the next block");
        }
    }

    private double number(String key) throws InputException {
        String text = keys.get(key);
        if (text == null) {
            throw lines.error("the header above has no \"" + key + "\". Export the file again.");
        }
        return Quantity.NUMBER.parse(text);
    }

    private Vector3 vector(String key, Vector3 usual) throws InputException {
        String text = keys.get(key);
        return text == null
                ? usual
                : PortList.vector(List.of(text.replaceAll("[()]", "").strip().split("[\\s,;]+")));
    }
}
