package org.pulsearray.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pulsearray.model.io.FileErrors;
import org.pulsearray.model.io.InputException;

/** Tells from its content, not its name, whether a file is a workbook or text. */
public final class TableFiles {
    @FunctionalInterface
    private interface Bytes {
        InputStream open() throws IOException;
    }

    private static final int SNIFFED_BYTES = 1 << 16;
    private static final int MOST_PIPED_BYTES = 1 << 26;

    private TableFiles() {}

    /** The visible sheets of a workbook; none for any other file. */
    public static List<String> sheets(Path file) throws InputException {
        try {
            return Files.isRegularFile(file) && isArchive(head(bytes(file))) ? SheetSource.names(file) : List.of();
        } catch (IOException cause) {
            throw FileErrors.unreadable(file, cause);
        }
    }

    static Source source(Path file, TableFormat format) throws IOException, InputException {
        Bytes bytes = bytes(file);
        byte[] head = head(bytes);
        if (isArchive(head) && Files.isRegularFile(file)) {
            return SheetSource.choose(file, format);
        }
        if (format.sheet() != null) {
            throw new InputException(file + ": it is not an .xlsx workbook, so it has no sheets. Name none.");
        }
        Charset given = format.encoding();
        Charset encoding = given == null ? Encodings.detect(head) : given;
        if (new String(head, encoding).chars().anyMatch(letter -> letter < '\b')) {
            throw new AmbiguityException(
                    file + ": it is neither text in " + encoding + " nor an .xlsx workbook; .xls, .mat and"
                            + " instruments' binary files must be saved as CSV first.",
                    Choice.ENCODING);
        }
        return TextSource.detect(file.toString(), () -> new InputStreamReader(bytes.open(), encoding), format);
    }

    private static boolean isArchive(byte[] head) {
        return Encodings.startsWith(head, 'P', 'K', 3, 4);
    }

    private static byte[] head(Bytes bytes) throws IOException {
        try (InputStream in = bytes.open()) {
            return in.readNBytes(SNIFFED_BYTES);
        }
    }

    /** A pipe can be read only once, so it is kept in memory. */
    private static Bytes bytes(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return () -> Files.newInputStream(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] all = in.readNBytes(MOST_PIPED_BYTES);
            if (in.read() >= 0) {
                throw new IOException("a table of more than 64 MiB must be a file, not a pipe");
            }
            return () -> new ByteArrayInputStream(all);
        }
    }
}
