package org.pulsearray.exchange.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.pulsearray.model.io.FileErrors;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.StandardStreams;
import org.pulsearray.model.validation.Limits;

/** A user's file or pipe, unpacked if its content is gzipped. It can be read many times, and holds nothing open. */
public final class InputFile {
    @FunctionalInterface
    private interface Bytes {
        InputStream open() throws IOException;
    }

    private static final int MOST_PIPED_BYTES = 1 << 26;
    private static final int BUFFER = 1 << 16;

    private final Bytes bytes;
    private final boolean plain;
    private final boolean gzipped;

    private InputFile(Bytes bytes, boolean plain, boolean gzipped) {
        this.bytes = bytes;
        this.plain = plain;
        this.gzipped = gzipped;
    }

    /**
     * A gzipped file is unpacked once here, into nothing, because the size in its trailer wraps at 4 GiB and counts
     * only its last member. So one that is damaged or too large is refused before any of it is parsed.
     *
     * @param limit the most bytes that a gzipped file may unpack to
     */
    public static InputFile of(Path file, long limit) throws InputException {
        try {
            InputFile input = streamed(file);
            if (input.gzipped && isLonger(input.bytes, limit)) {
                throw new InputException(file + ": it unpacks to more than "
                        + (limit < 1 << 20 ? Limits.grouped(limit) + " bytes" : Limits.grouped(limit >> 20) + " MiB")
                        + ", which is the limit. Save only the part that you need.");
            }
            return input;
        } catch (IOException cause) {
            throw unreadable(file, cause);
        }
    }

    /** For a reader that has limits of its own, and meets any damage as it goes. */
    public static InputFile streamed(Path file) throws IOException {
        boolean regular = !StandardStreams.isDash(file) && Files.isRegularFile(file);
        Bytes stored = regular ? () -> Files.newInputStream(file) : piped(file);
        var asStored = new InputFile(stored, regular, false);
        return Encodings.startsWith(asStored.head(2), 0x1f, 0x8b)
                ? new InputFile(() -> unpacking(stored.open()), false, true)
                : asStored;
    }

    /** Says why the content could not be read. */
    public static InputException unreadable(Path file, IOException cause) {
        return cause instanceof ZipException || cause instanceof EOFException
                ? new InputException(
                        file + ": it is a gzip file that is damaged or cut short. Copy or pack it again.", cause)
                : FileErrors.unreadable(file, cause);
    }

    /** The content from its start. */
    public InputStream open() throws IOException {
        return bytes.open();
    }

    /** The first bytes of the content, or all if there are fewer. */
    public byte[] head(int count) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        }
    }

    /** Whether the content stands on the disk as it is, so that it can be read in any order. */
    boolean isPlain() {
        return plain;
    }

    private static InputStream unpacking(InputStream stored) throws IOException {
        try {
            return new BufferedInputStream(new GZIPInputStream(stored, BUFFER));
        } catch (IOException cause) {
            stored.close();
            throw cause;
        }
    }

    private static boolean isLonger(Bytes content, long limit) throws IOException {
        byte[] buffer = new byte[BUFFER];
        long size = 0;
        try (InputStream in = content.open()) {
            for (int filled = 0; filled >= 0 && size <= limit; filled = in.read(buffer)) {
                size += filled;
            }
        }
        return size > limit;
    }

    /** A pipe can be read only once, so it is kept in memory. */
    private static Bytes piped(Path file) throws IOException {
        try (InputStream in = StandardStreams.read(file)) {
            byte[] all = in.readNBytes(MOST_PIPED_BYTES);
            if (in.read() >= 0) {
                throw new IOException("more than 64 MiB must come from a file, not a pipe");
            }
            return () -> new ByteArrayInputStream(all);
        }
    }
}
