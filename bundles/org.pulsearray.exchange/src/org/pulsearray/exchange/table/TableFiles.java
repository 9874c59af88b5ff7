package org.pulsearray.exchange.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pulsearray.model.io.FileErrors;
import org.pulsearray.model.io.InputException;

/** Tells from its content, not its name, whether a file is a workbook or text. */
public final class TableFiles {
    private static final int SNIFFED_BYTES = 1 << 16;
    /** Room for the most samples, at 50 bytes a row. */
    private static final long MOST_UNPACKED_BYTES = 1 << 30;

    private TableFiles() {}

    /** The visible sheets of a workbook; none for any other file. */
    public static List<String> sheets(Path file) throws InputException {
        try {
            if (!Files.isRegularFile(file)) {
                return List.of();
            }
            InputFile content = InputFile.of(file, MOST_UNPACKED_BYTES);
            return isArchive(content.head(4)) ? SheetSource.open(file, content).sheetNames() : List.of();
        } catch (IOException cause) {
            throw FileErrors.unreadable(file, cause);
        }
    }

    static Source source(Path file, TableFormat format) throws IOException, InputException {
        InputFile bytes = InputFile.of(file, MOST_UNPACKED_BYTES);
        byte[] head = bytes.head(SNIFFED_BYTES);
        if (isArchive(head)) {
            return SheetSource.choose(file, bytes, format);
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
        return Separators.detect(file.toString(), () -> new InputStreamReader(bytes.open(), encoding), format);
    }

    private static boolean isArchive(byte[] head) {
        return Encodings.startsWith(head, 'P', 'K', 3, 4);
    }
}
