package org.pulsearray.exchange.response;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsearray.exchange.table.Encodings;
import org.pulsearray.exchange.table.InputFile;
import org.pulsearray.model.io.InputException;

/**
 * A user's file, gzipped or not, with its first bytes, which tell its format.
 *
 * @param head those bytes as text, without a byte-order mark
 */
record SourceFile(Path path, InputFile content, Charset encoding, String head) {
    private static final int SNIFFED_BYTES = 1 << 14;

    static SourceFile of(Path path) throws InputException {
        try {
            InputFile content = InputFile.streamed(path);
            byte[] head = content.head(SNIFFED_BYTES);
            if (head.length == 0) {
                throw new InputException(path + ": it is empty. Export it again.");
            }
            Charset encoding = Encodings.detect(head);
            return new SourceFile(path, content, encoding, new String(head, encoding).replace("\ufeff", ""));
        } catch (IOException cause) {
            throw InputFile.unreadable(path, cause);
        }
    }

    /** The files of a folder, by name. */
    static List<Path> filesIn(Path folder) throws InputException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException cause) {
            throw InputFile.unreadable(folder, cause);
        }
    }

    /** Without its folder. */
    String name() {
        return Objects.toString(path.getFileName());
    }

    boolean headHas(Pattern pattern) {
        return pattern.matcher(head).find();
    }

    Reader reader() throws InputException {
        try {
            return new InputStreamReader(content.open(), encoding);
        } catch (IOException cause) {
            throw InputFile.unreadable(path, cause);
        }
    }

    /** The whole content, for formats that cannot be read in one pass. */
    byte[] bytes(int mostMebibytes) throws InputException {
        try {
            try (InputStream in = content.open()) {
                in.skipNBytes((long) mostMebibytes << 20);
                throw error("it has more than " + mostMebibytes + " MiB, which is the limit for its format."
                        + " Export only the part that you need.");
            } catch (EOFException shorter) {
                return content.head(mostMebibytes << 20);
            }
        } catch (IOException cause) {
            throw InputFile.unreadable(path, cause);
        }
    }

    /** @param message the cause and the mend */
    InputException error(String message) {
        return new InputException(path + ": " + message);
    }
}
