package org.pulsearray.solving;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.pulsearray.model.io.AtomicFile;
import org.pulsearray.model.io.UserFolder;
import org.pulsearray.solver.api.Setting;

/**
 * The programs that this user has entered into a solver's settings. A project file may come from anybody, so a program
 * that it names is run only if it is among these, for the same solver and key.
 */
final class ApprovedPrograms {
    private static final Set<String> THIS_RUN = new CopyOnWriteArraySet<>();

    private ApprovedPrograms() {}

    /** Returns the text to store. A path is made absolute, or it would name another program in another folder. */
    static synchronized String approve(String solver, String key, String text) {
        var typed = new File(text.strip());
        String program = typed.getParent() == null ? typed.getPath() : typed.getAbsolutePath();
        String entry = entry(solver, key, program);
        THIS_RUN.add(entry);
        var entries = new LinkedHashSet<>(stored());
        if (entry.lines().count() == 1 && entries.add(entry)) {
            try {
                AtomicFile.writeText(file(), out -> out.write(String.join("\n", entries) + "\n"));
            } catch (IOException _) {
                // With no writable home the approval holds for this run, and is asked for again in the next.
            }
        }
        return program;
    }

    static boolean allows(String solver, Setting.Program setting, String program) {
        String entry = entry(solver, setting.key(), program);
        return program.equals(setting.defaultValue()) || THIS_RUN.contains(entry) || stored().contains(entry);
    }

    private static String entry(String solver, String key, String program) {
        return solver + " " + key + "=" + program;
    }

    private static List<String> stored() {
        try {
            return Files.readAllLines(file());
        } catch (IOException _) {
            return List.of();
        }
    }

    private static Path file() {
        return UserFolder.path().resolve("approved-programs.txt");
    }
}
