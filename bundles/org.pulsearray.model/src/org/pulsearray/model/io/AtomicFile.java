package org.pulsearray.model.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a sibling file, syncs it and moves it into place, so that a crash leaves the old file or the new one. */
public final class AtomicFile {
    /** Produces a file's content. It need not flush, and must not close. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private static final int BUFFER = 1 << 16;

    private AtomicFile() {}

    /** Writes UTF-8 text; see {@link #write}. */
    public static void writeText(Path file, Content<Writer> content) throws IOException {
        write(file, out -> {
            var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER);
            content.writeTo(text);
            text.flush();
        });
    }

    /**
     * Creates missing folders, writes through a symbolic link, and keeps an old file's permissions.
     *
     * @throws IOException with a message for the user; the old file is untouched
     */
    public static void write(Path file, Content<OutputStream> content) throws IOException {
        try {
            if (!Files.exists(file)) {
                Path folder = file.toAbsolutePath().getParent();
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                replace(file.toAbsolutePath(), content);
            } else if (!Files.isRegularFile(file)) {
                // A move would replace the pipe or device itself.
                try (var out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else if (Files.isWritable(file)) {
                replace(file.toRealPath(), content);
            } else {
                throw new FileSystemException(file.toString(), null, "it is read-only");
            }
        } catch (IOException cause) {
            throw FileErrors.unwritable(file, cause);
        }
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        Path sibling = target.resolveSibling(
                ".pulsearray-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (var channel = FileChannel.open(sibling, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target)
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(sibling, Files.getPosixFilePermissions(target));
                }
                var out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(sibling);
        }
    }
}
