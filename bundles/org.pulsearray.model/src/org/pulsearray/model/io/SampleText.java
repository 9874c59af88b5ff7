package org.pulsearray.model.io;

import java.util.stream.DoubleStream;
import org.pulsearray.model.units.Samples;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;

/** Collects samples from XML text that arrives in pieces, without holding the text. */
final class SampleText {
    private static final int LONGEST_NUMBER = 400;

    private final DoubleStream.Builder values = DoubleStream.builder();
    private final StringBuilder token = new StringBuilder();
    private int count;
    private int line;

    SampleText(int line) {
        this.line = line;
    }

    /** The line of the sample being read. */
    int line() {
        return line;
    }

    void add(char[] text, int start, int length) {
        for (int i = start; i < start + length; i++) {
            if (Character.isWhitespace(text[i])) {
                endToken();
                line += text[i] == '\n' ? 1 : 0;
            } else if (token.append(text[i]).length() > LONGEST_NUMBER) {
                throw new UnitException(
                        UnitException.quote(token.toString()) + " is not a number. Put spaces between the samples.");
            }
        }
    }

    Samples finish() {
        endToken();
        return Samples.of(values.build().toArray());
    }

    private void endToken() {
        if (token.isEmpty()) {
            return;
        }
        if (++count > Limits.SAMPLES) {
            throw new UnitException("There are more than " + Limits.grouped(Limits.SAMPLES)
                    + " samples. Import only the part around the pulse.");
        }
        values.add(Samples.parseOne(token.toString()));
        token.setLength(0);
    }
}
