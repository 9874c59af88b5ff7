package org.pulsearray.study;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.ObjLongConsumer;
import java.util.zip.CRC32;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;

/** A file that only grows, by records with a length and a checksum. A kill can tear no record but the last. */
final class RecordFile implements Closeable {
    private static final int PREFIX = 2 * Integer.BYTES;

    /** Not a channel, which an interrupt of any one thread would close. */
    private final RandomAccessFile file;

    private long end;

    private RecordFile(RandomAccessFile file) {
        this.file = file;
    }

    static RecordFile forReading(Path path) throws IOException {
        return new RecordFile(new RandomAccessFile(path.toFile(), "r"));
    }

    /** @throws InputException if another run is writing it */
    static RecordFile forWriting(Path path) throws IOException, InputException {
        Path folder = path.toAbsolutePath().getParent();
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (!Files.exists(path)) {
            // Only this way of opening a file says why it fails.
            Files.newByteChannel(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                    .close();
        }
        var opened = new RecordFile(new RandomAccessFile(path.toFile(), "rw"));
        if (!opened.lock()) {
            opened.close();
            throw new InputException(path + ": Another run is writing this. Wait for it, or use another folder.");
        }
        return opened;
    }

    private boolean lock() {
        try {
            return file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks.
            return true;
        }
    }

    /** Gives each whole record, and where it starts, to the reader. New records will follow the last of them. */
    void scan(ObjLongConsumer<ByteBuffer> reader) throws IOException {
        for (long size = file.length(); end + PREFIX <= size; ) {
            ByteBuffer prefix = read(end, PREFIX);
            int length = prefix.getInt();
            if (length <= 0 || length > size - end - PREFIX) {
                return;
            }
            ByteBuffer content = read(end + PREFIX, length);
            if (checksum(content.array()) != prefix.getInt()) {
                return;
            }
            try {
                reader.accept(content, end + PREFIX);
            } catch (BufferUnderflowException | UnitException foreign) {
                return;
            }
            end += PREFIX + length;
        }
    }

    /** Returns where the content starts. */
    long append(byte[] content) throws IOException {
        if (file.length() > end) {
            file.setLength(end);
        }
        file.seek(end);
        file.write(ByteBuffer.allocate(PREFIX + content.length)
                .putInt(content.length)
                .putInt(checksum(content))
                .put(content)
                .array());
        end += PREFIX + content.length;
        return end - content.length;
    }

    ByteBuffer read(long start, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(start);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }

    void clear() {
        end = 0;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static int checksum(byte[] content) {
        var sum = new CRC32();
        sum.update(content);
        return (int) sum.getValue();
    }
}
