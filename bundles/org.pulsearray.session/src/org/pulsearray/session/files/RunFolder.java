package org.pulsearray.session.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A folder that one running instance owns. Ownership is a lock of the operating system, which ends with the process
 * however that ends, so there is no stale lock.
 */
public final class RunFolder {
    /** POSIX drops a process's lock when it closes any channel to the file, so these must not even be probed. */
    private static final Set<Path> OWNED = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    private RunFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    public static RunFolder create(Path parent) throws IOException {
        Path path = Files.createDirectories(parent).resolve(UUID.randomUUID().toString());
        // Locked before it exists, so that nobody finds it without an owner.
        RunFolder folder = claim(path).orElseThrow(() -> new IOException(path + " is in use"));
        Files.createDirectory(path);
        return folder;
    }

    /** Takes over the folders whose owners have ended. */
    public static List<RunFolder> abandoned(Path parent) {
        var folders = new ArrayList<RunFolder>();
        try (var children = Files.newDirectoryStream(parent, Files::isDirectory)) {
            for (Path child : children) {
                claim(child).ifPresent(folders::add);
            }
        } catch (IOException unreadable) {
            return folders;
        }
        return folders;
    }

    public Path path() {
        return path;
    }

    /** Gives the folder up, and leaves it for another instance to find. */
    public void release() {
        try {
            lock.close();
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        } finally {
            OWNED.remove(path);
        }
    }

    /** Deletes as much as can be deleted. A later start finds the rest. */
    public void delete() {
        try (var files = Files.walk(path)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
            release();
        } catch (IOException | UncheckedIOException gone) {
            release();
        }
        lockFile(path).toFile().delete();
    }

    private static Optional<RunFolder> claim(Path path) throws IOException {
        if (OWNED.contains(path)) {
            return Optional.empty();
        }
        var channel = FileChannel.open(lockFile(path), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!lock(channel)) {
            channel.close();
            return Optional.empty();
        }
        OWNED.add(path);
        return Optional.of(new RunFolder(path, channel));
    }

    /** On a file system without locks every folder counts as free: to offer work twice is better than never. */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException unsupported) {
            return true;
        }
    }

    private static Path lockFile(Path folder) {
        return folder.resolveSibling(folder.getFileName() + ".lock");
    }
}
