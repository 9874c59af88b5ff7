package org.pulsearray.model.units;

import java.util.Arrays;
import java.util.StringTokenizer;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable list of numbers, which may be millions long. */
public final class Samples {
    private final double[] values;

    private Samples(double[] values) {
        this.values = values;
    }

    public static Samples of(double... values) {
        return new Samples(values.clone());
    }

    /** Reads numbers with decimal points, separated by white space. */
    public static Samples parse(String text) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (var tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
            values.add(parseOne(tokens.nextToken()));
        }
        return new Samples(values.build().toArray());
    }

    /** Reads one sample as files hold it. */
    public static double parseOne(String token) {
        try {
            double value = Double.parseDouble(token);
            // Java also reads suffixes, as in 5f.
            if (Double.isFinite(value) && !Character.isLetter(token.charAt(token.length() - 1))) {
                return value;
            }
        } catch (NumberFormatException notNumber) {
            throw notSample(token);
        }
        throw notSample(token);
    }

    /** Writes one sample as files hold it. */
    public static String formatOne(double value) {
        String text = Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public String format() {
        var text = new StringBuilder();
        for (double value : values) {
            text.append(text.isEmpty() ? "" : " ").append(formatOne(value));
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Samples samples && Arrays.equals(values, samples.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return values.length + " samples";
    }

    private static UnitException notSample(String token) {
        return new UnitException(UnitException.quote(token)
                + " is not a finite number. Write samples with decimal points, and spaces between them.");
    }
}
