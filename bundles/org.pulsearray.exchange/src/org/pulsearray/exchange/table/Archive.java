package org.pulsearray.exchange.table;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A zip archive of XML parts. A file is read by its directory; a pipe or a gzipped file from its start. */
record Archive(Path file, InputFile content) {
    /**
     * @param largest the most bytes that the part may unpack to
     * @throws NoSuchFileException if there is no such part
     */
    XmlPart part(String name, long largest) throws IOException {
        return content.isPlain() ? fromDirectory(name, largest) : fromStart(name, largest);
    }

    private XmlPart fromDirectory(String name, long largest) throws IOException {
        var zip = new ZipFile(file.toFile());
        try {
            for (var entries = zip.entries(); entries.hasMoreElements(); ) {
                ZipEntry entry = entries.nextElement();
                if (entry != null && isWanted(entry, name, largest)) {
                    return new XmlPart(new Bounded(zip.getInputStream(entry), largest, zip));
                }
            }
            throw new NoSuchFileException(name);
        } catch (IOException cause) {
            zip.close();
            throw cause;
        }
    }

    private XmlPart fromStart(String name, long largest) throws IOException {
        var zip = new ZipInputStream(content.open());
        try {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (isWanted(entry, name, largest)) {
                    return new XmlPart(new Bounded(zip, largest, zip));
                }
                if (zip.skip(Integer.MAX_VALUE) == Integer.MAX_VALUE) {
                    throw tooLarge();
                }
            }
            throw new NoSuchFileException(name);
        } catch (IOException cause) {
            zip.close();
            throw cause;
        }
    }

    /** Names of parts are the same in any letter case, and some writers use backslashes. */
    private static boolean isWanted(ZipEntry entry, String name, long largest) throws IOException {
        boolean wanted = entry.getName().replace('\\', '/').equalsIgnoreCase(name);
        if (wanted && entry.getSize() > largest) {
            throw tooLarge();
        }
        return wanted;
    }

    private static IOException tooLarge() {
        return new IOException("it unpacks to more than can be read");
    }

    /** An entry may be larger than it says. Closing this closes its archive. */
    private static final class Bounded extends FilterInputStream {
        private final Closeable archive;
        private long left;

        Bounded(InputStream entry, long largest, Closeable archive) {
            super(entry);
            this.archive = archive;
            this.left = largest;
        }

        @Override
        @NonNullByDefault({})
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            left -= count;
            if (left < 0) {
                throw tooLarge();
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            archive.close();
        }
    }
}
