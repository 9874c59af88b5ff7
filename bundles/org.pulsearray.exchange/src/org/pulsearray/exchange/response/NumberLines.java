package org.pulsearray.exchange.response;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.pulsearray.exchange.table.InputFile;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.solver.api.Vector3;

/**
 * The lines of a simulator's text file, one at a time, as numbers or as text. It makes no object for a line of numbers,
 * for an array's patterns have millions.
 */
final class NumberLines implements AutoCloseable {
    private static final int LONGEST_LINE = 1 << 16;
    /** So many characters without a sample mean that the file is no table, as with a gzip file that never ends. */
    private static final long MOST_IDLE = 1 << 25;

    private static final long MOST_CHARACTERS = 1L << 32;
    private static final int MOST_NUMBERS = 64;
    private static final int MOST_DIGITS = 18;
    private static final double[] TENS =
            IntStream.rangeClosed(0, 22).mapToDouble(n -> Math.pow(10, n)).toArray();

    private final Path file;
    private final Reader in;
    private final String comment;
    private final char[] buffer = new char[2 * LONGEST_LINE];
    private final double[] numbers = new double[MOST_NUMBERS];
    private int filled;
    private int start;
    private int end;
    private int next;
    private int at;
    private int count;
    private long line;
    private long characters;
    private long lastSample;
    private boolean afterReturn;

    /** @param comment what starts a comment, or "" */
    NumberLines(SourceFile source, String comment) throws InputException {
        this.file = source.path();
        this.comment = comment;
        this.in = source.reader();
    }

    /** Moves to the next line that is not blank; false at the end. */
    boolean next() throws InputException {
        while (advance()) {
            for (int i = start; !comment.isEmpty() && i < end; i++) {
                if (buffer[i] == comment.charAt(0)
                        && buffer[i + comment.length() - 1] == comment.charAt(comment.length() - 1)) {
                    end = i;
                }
            }
            while (start < end && isSeparator(buffer[start])) {
                start++;
            }
            if (start < end) {
                split();
                return true;
            }
        }
        return false;
    }

    /** @param what is expected, such as "the number of frequencies" */
    void require(String what) throws InputException {
        if (!next()) {
            throw new InputException(file + ": it ends before " + what + ". It was cut short; export it again.");
        }
    }

    /** Moves to the next line, which must be so many numbers. */
    void requireRow(int width, String what) throws InputException {
        require(what);
        requireNumbers(width, what);
    }

    void requireNumbers(int width, String what) throws InputException {
        if (count != width || !isNumeric(0, width)) {
            throw unexpected(what);
        }
        noteSample();
    }

    void requireEnd() throws InputException {
        if (next()) {
            throw error("it goes on after the samples that its header counts. Export it again.");
        }
    }

    /** Drops the rest of the line from a mark on. */
    void cutAt(char mark) {
        for (int i = start; i < end; i++) {
            end = buffer[i] == mark ? i : end;
        }
        split();
    }

    /** Tells that the file still holds data. */
    void noteSample() {
        lastSample = characters;
    }

    /** The number of words. */
    int count() {
        return count;
    }

    /** NaN for a word that is no finite number. */
    double number(int index) {
        return index >= 0 && index < Math.min(count, MOST_NUMBERS) ? numbers[index] : Double.NaN;
    }

    /** A number that counts something, and so is whole and above zero. */
    int whole(int index, String what) throws InputException {
        double value = number(index);
        if (!(value >= 1) || value != Math.rint(value)) {
            throw unexpected(what);
        }
        return (int) value;
    }

    Vector3 vector(String what) throws InputException {
        requireRow(3, what);
        return new Vector3(number(0), number(1), number(2));
    }

    boolean isNumeric(int from, int to) {
        for (int i = from; i < to; i++) {
            if (Double.isNaN(number(i))) {
                return false;
            }
        }
        return true;
    }

    String text() {
        return new String(buffer, start, end - start).strip();
    }

    InputException unexpected(String what) {
        return error(UnitException.quote(text()) + " stands where " + what
                + " should be. Export the file again, with decimal points, and do not edit it.");
    }

    /** @param message the cause and the mend */
    InputException error(String message) {
        return new InputException(file + ", line " + line + ": " + message);
    }

    @Override
    public void close() throws InputException {
        try {
            in.close();
        } catch (IOException cause) {
            throw InputFile.unreadable(file, cause);
        }
    }

    private boolean advance() throws InputException {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (filled - next < LONGEST_LINE / 2) {
            fill();
        }
        if (afterReturn && next < filled && buffer[next] == '\n') {
            next++;
        }
        if (next >= filled) {
            return false;
        }
        line++;
        start = next;
        end = start;
        while (end < filled && buffer[end] != '\n' && buffer[end] != '\r') {
            end++;
        }
        characters += end - start + 1;
        if (end - start >= LONGEST_LINE / 2 - 1) {
            throw error("the line is far too long for this format. Export the file again.");
        }
        if (characters - lastSample > MOST_IDLE || characters > MOST_CHARACTERS) {
            throw error("a file may have 4 GiB of text, and 32 MiB between two samples, and this one has more."
                    + " Export only the part that you need.");
        }
        afterReturn = end < filled && buffer[end] == '\r';
        next = Math.min(end + 1, filled);
        return true;
    }

    /** The buffer's last place stays free, so that a look one character ahead is safe. */
    private void fill() throws InputException {
        if (next > 0 && filled == buffer.length - 1) {
            System.arraycopy(buffer, next, buffer, 0, filled - next);
            filled -= next;
            next = 0;
        }
        try {
            for (int got = 0; got >= 0 && filled < buffer.length - 1; ) {
                got = in.read(buffer, filled, buffer.length - 1 - filled);
                filled += Math.max(got, 0);
            }
            buffer[filled] = '\n';
        } catch (IOException cause) {
            throw InputFile.unreadable(file, cause);
        }
    }

    private void split() {
        count = 0;
        at = start;
        while (at < end) {
            if (isSeparator(buffer[at])) {
                at++;
                continue;
            }
            double value = scan();
            // Fortran lets a negative number touch the one before it.
            if (Double.isNaN(value) || at < end && buffer[at] != '-' && !isSeparator(buffer[at])) {
                value = Double.NaN;
                while (at < end && !isSeparator(buffer[at])) {
                    at++;
                }
            }
            numbers[Math.min(count++, MOST_NUMBERS - 1)] = value;
        }
    }

    private double scan() {
        int sign = sign();
        long mantissa = 0;
        int kept = 0;
        int exponent = 0;
        boolean any = false;
        boolean point = false;
        for (; at < end && (isDigit() || buffer[at] == '.' && !point); at++) {
            if (buffer[at] == '.') {
                point = true;
            } else if (kept < MOST_DIGITS) {
                any = true;
                mantissa = 10 * mantissa + buffer[at] - '0';
                kept += mantissa > 0 ? 1 : 0;
                exponent -= point ? 1 : 0;
            } else {
                exponent += point ? 0 : 1;
            }
        }
        if (any && at < end && "eEdD".indexOf(buffer[at]) >= 0) {
            at++;
            int direction = sign();
            int power = 0;
            for (any = false; at < end && isDigit(); at++) {
                any = true;
                power = Math.min(10 * power + buffer[at] - '0', 100_000);
            }
            exponent += direction * power;
        }
        int size = Math.abs(exponent);
        double scale = size < TENS.length ? TENS[size] : Math.pow(10, size);
        double value = exponent < 0 ? mantissa / scale : mantissa * scale;
        return any && Double.isFinite(value) ? sign * value : Double.NaN;
    }

    private int sign() {
        boolean minus = at < end && (buffer[at] == '-' || buffer[at] == '−');
        at += minus || at < end && buffer[at] == '+' ? 1 : 0;
        return minus ? -1 : 1;
    }

    private boolean isDigit() {
        return buffer[at] >= '0' && buffer[at] <= '9';
    }

    /** A byte-order mark and the end-of-file mark of DOS count as spaces. */
    private static boolean isSeparator(char letter) {
        return letter <= ' ' && letter > 0
                || letter == ','
                || letter == ';'
                || letter == '\ufeff'
                || letter == '\u00a0';
    }
}
