package org.pulsearray.session.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * Tells whether a file has changed.
 *
 * @param stamp its size, time and identity, which are quick to get
 * @param content its size and checksum, which a mere touch leaves alone; empty if it cannot be read
 */
public record Fingerprint(String stamp, String content) {
    public static final Fingerprint MISSING = new Fingerprint("", "");

    public static Fingerprint of(Path file) {
        return MISSING.renewed(file);
    }

    /** The file's present fingerprint. It is read only if its stamp is no longer this one. */
    public Fingerprint renewed(Path file) {
        try {
            var attributes = Files.readAttributes(file, BasicFileAttributes.class);
            String now = attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
            if (now.equals(stamp) || !attributes.isRegularFile()) {
                return this;
            }
            try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
                long size = in.transferTo(OutputStream.nullOutputStream());
                return new Fingerprint(now, size + " " + in.getChecksum().getValue());
            }
        } catch (IOException gone) {
            return MISSING;
        }
    }

    public boolean isMissing() {
        return content.isEmpty();
    }

    public boolean hasContentOf(Fingerprint other) {
        return content.equals(other.content);
    }
}
