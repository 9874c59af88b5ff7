package org.pulsearray.session.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.pulsearray.model.io.AtomicFile;

/** A small file of keys and values that the product can do without. */
final class PropertyFile {
    private PropertyFile() {}

    /** Empty, if the file is missing or damaged. */
    static Properties read(Path file) {
        var values = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
            return values;
        } catch (IOException | IllegalArgumentException unreadable) {
            return new Properties();
        }
    }

    static void write(Path file, Properties values) throws IOException {
        AtomicFile.write(file, out -> values.store(out, null));
    }
}
