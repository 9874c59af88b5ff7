package org.pulsearray.model.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Says in a sentence why a file could not be used. Java's own messages are often only the path. */
public final class FileErrors {
    private FileErrors() {}

    public static InputException unreadable(Path file, IOException cause) {
        return new InputException(
                StandardStreams.inputName(file) + ": cannot be read: " + reason(cause)
                        + ". Check the path and its permissions.",
                cause);
    }

    public static IOException unwritable(Path file, IOException cause) {
        String name = StandardStreams.isDash(file) ? "standard output" : file.toString();
        return new IOException(
                name + ": cannot be written: " + reason(cause) + ". Mend that, or choose another place.", cause);
    }

    private static String reason(IOException cause) {
        return switch (cause) {
            case NoSuchFileException _ -> "there is no such file or folder";
            case FileAlreadyExistsException clash -> clash.getFile() + " is in the way";
            case FileSystemException fault when fault.getReason() != null -> fault.getReason();
            case AccessDeniedException _ -> "permission is denied";
            default -> Objects.toString(cause.getMessage(), cause.getClass().getSimpleName());
        };
    }
}
