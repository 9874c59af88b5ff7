package org.pulsearray.exchange.table;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Prepares text for the CSV parser, line for line: one kind of line end, no byte-order marks, no stray quotes in
 * comments, and single spaces where spaces separate. It also stops a record that never ends from filling the memory.
 */
final class TidyLines extends Reader {
    private static final int LONGEST_RECORD = 1 << 20;
    private static final Pattern BLANKS = Pattern.compile("\\h+");

    private static final Pattern QUOTED = Pattern.compile("(?<!\\w)\"[^\"]*+\"(?!\\w)");

    private final Reader in;
    private final boolean spaceSeparated;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int filled;
    private int taken;
    private int handedOut;
    private boolean afterReturn;
    private int recordLength;

    TidyLines(Reader in, boolean spaceSeparated) {
        this.in = in;
        this.spaceSeparated = spaceSeparated;
    }

    void startRecord() {
        recordLength = 0;
    }

    @Override
    @NonNullByDefault({})
    public int read(char[] target, int offset, int length) throws IOException {
        if (handedOut == line.length() && !nextLine()) {
            return -1;
        }
        int count = Math.min(length, line.length() - handedOut);
        line.getChars(handedOut, handedOut + count, target, offset);
        handedOut += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean nextLine() throws IOException {
        line.setLength(0);
        handedOut = 0;
        while (taken < filled || fill()) {
            char letter = buffer[taken++];
            boolean secondHalf = afterReturn && letter == '\n';
            afterReturn = letter == '\r';
            if (++recordLength > LONGEST_RECORD) {
                throw new IOException("the record is too long");
            }
            if (afterReturn || letter == '\n' && !secondHalf) {
                return tidy();
            }
            // DOS ends a file with control-Z.
            if (!secondHalf && letter != '\ufeff' && letter != '\u001a') {
                line.append(letter);
            }
        }
        return !line.isEmpty() && tidy();
    }

    private boolean fill() throws IOException {
        taken = 0;
        filled = Math.max(0, in.read(buffer));
        return filled > 0;
    }

    private boolean tidy() {
        if (spaceSeparated) {
            line.replace(0, line.length(), BLANKS.matcher(line).replaceAll(" ").strip());
        }
        if (line.indexOf("\"") >= 0) {
            String text = line.toString();
            if (TableRow.startsComment(text.strip())
                    && QUOTED.matcher(text).replaceAll("").contains("\"")) {
                line.replace(0, line.length(), text.replace("\"", ""));
            }
        }
        line.append('\n');
        return true;
    }
}
