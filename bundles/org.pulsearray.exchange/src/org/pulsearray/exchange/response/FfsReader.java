package org.pulsearray.exchange.response;

import org.pulsearray.model.io.InputException;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.solver.api.Vector3;

/** Reads CST's far-field source, .ffs, of version 3. */
final class FfsReader {
    private FfsReader() {}

    static void read(SourceFile file, RawPattern into, ImportContext context) throws InputException {
        try (var lines = new NumberLines(file, "//")) {
            lines.requireRow(1, "the version");
            if (Math.floor(lines.number(0)) != 3) {
                throw lines.error("only version 3 is read. Export the far-field source with a newer CST.");
            }
            lines.require("the data type");
            if (!lines.text().regionMatches(true, 0, "Farfield", 0, "Farfield".length())) {
                throw lines.error("it holds multipoles, not a far field. Export it with the data type Farfield.");
            }
            lines.requireRow(1, "the number of frequencies");
            int count = lines.whole(0, "the number of frequencies");
            FarFieldSamples.requireRoom(1, count);
            into.origin = lines.vector("the position");
            into.turned =
                    !isAlong(lines.vector("the z axis"), Vector3.Z) | !isAlong(lines.vector("the x axis"), Vector3.X);
            double[] frequencies = new double[count];
            for (int k = 0; k < count; k++) {
                double[] stated = powersAndFrequency(lines);
                frequencies[k] = stated[3];
                into.incidentPower(stated[3], stated[2]);
            }
            for (double hertz : frequencies) {
                into.field.select(hertz);
                block(lines, count, into.field);
            }
            lines.requireEnd();
        }
    }

    static boolean isAlong(Vector3 axis, Vector3 unit) {
        return axis.dot(unit) > (1 - 1e-9) * axis.length();
    }

    /** Radiated, accepted and stimulated watts, and hertz, on one line or on several. */
    private static double[] powersAndFrequency(NumberLines lines) throws InputException {
        String what = "the powers and the frequency";
        double[] values = new double[4];
        for (int filled = 0; filled < values.length; ) {
            lines.require(what);
            lines.requireNumbers(Math.min(lines.count(), values.length - filled), what);
            for (int i = 0; i < lines.count(); i++) {
                values[filled++] = lines.number(i);
            }
        }
        return values;
    }

    private static void block(NumberLines lines, int frequencies, FieldGrid field) throws InputException {
        String sizes = "the numbers of φ and θ samples";
        lines.requireRow(2, sizes);
        int columns = lines.whole(0, sizes);
        int rows = lines.whole(1, sizes);
        FarFieldSamples.requireRoom((columns - 1L) * rows, frequencies);
        for (long i = (long) columns * rows; i > 0; i--) {
            lines.requireRow(6, "a row of φ, θ and four parts of the field");
            field.add(
                    lines.number(1),
                    lines.number(0),
                    lines.number(2),
                    lines.number(3),
                    lines.number(4),
                    lines.number(5));
        }
    }
}
