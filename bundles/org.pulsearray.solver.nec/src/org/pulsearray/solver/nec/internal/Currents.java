package org.pulsearray.solver.nec.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The current at the middle of every segment at one frequency, for the time factor exp(+jωt), as in NEC. */
record Currents(double[] real, double[] imaginary) {
    private static final String TITLE = "CURRENTS AND LOCATION";
    private static final String LAST_HEADING = "PHASE";

    /** Every complete table in nec2c's output. */
    static List<Currents> read(BufferedReader output, int segments) throws IOException {
        var tables = new ArrayList<Currents>();
        while (skipPast(output, TITLE) && skipPast(output, LAST_HEADING)) {
            var table = new Currents(new double[segments], new double[segments]);
            for (int i = 0; i < segments; i++) {
                table.readRow(i, String.valueOf(output.readLine()));
            }
            tables.add(table);
        }
        return tables;
    }

    /** A row ends with the real part, the imaginary part, the magnitude and the phase. */
    private void readRow(int segment, String row) throws IOException {
        String[] fields = row.strip().split(" +");
        try {
            real[segment] = Double.parseDouble(fields[fields.length - 4]);
            imaginary[segment] = Double.parseDouble(fields[fields.length - 3]);
        } catch (NumberFormatException | IndexOutOfBoundsException cause) {
            throw new IOException("it printed \"" + String.join(" ", fields) + "\" in place of a current", cause);
        }
    }

    private static boolean skipPast(BufferedReader output, String words) throws IOException {
        return output.lines().anyMatch(line -> line.contains(words));
    }
}
