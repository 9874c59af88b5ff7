package org.pulsearray.model.io;

import java.nio.file.Path;

/** The per-user folder for plugins, window state and autosaved work. */
public final class UserFolder {
    private UserFolder() {}

    /** {@code $PULSEARRAY_HOME}, or {@code .pulsearray} in the home folder. It may not exist yet. */
    public static Path path() {
        String moved = System.getenv("PULSEARRAY_HOME");
        if (moved != null && !moved.isBlank()) {
            return Path.of(moved).toAbsolutePath();
        }
        // Java takes user.home from the account, and so misses a HOME that a batch job has set.
        String home = System.getenv("HOME");
        return Path.of(home == null || home.isBlank() ? System.getProperty("user.home") : home, ".pulsearray");
    }
}
