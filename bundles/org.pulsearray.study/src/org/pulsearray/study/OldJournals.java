package org.pulsearray.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The journals that have been set aside: {@code sweep.rows} becomes {@code sweep.old-1.rows}, and so on. */
public final class OldJournals {
    private static final String ENDING = ".rows";
    private static final String MARK = ".old-";

    private OldJournals() {}

    public static boolean isOld(Path file) {
        return file.getFileName().toString().contains(MARK);
    }

    /** Returns the file's new name. */
    static Path setAside(Path journal) throws IOException {
        for (int number = 1; ; number++) {
            Path free = journal.resolveSibling(stem(journal) + number + ENDING);
            if (!Files.exists(free)) {
                return Files.move(journal, free);
            }
        }
    }

    /** Puts an old journal that fits, if there is one, in the place of one that is missing or has no rows. */
    static void bringBack(Path journal, Predicate<Path> fits) throws IOException {
        try (Stream<Path> files = Files.list(journal.toAbsolutePath().getParent())) {
            Optional<Path> found = files.filter(
                            file -> file.getFileName().toString().startsWith(stem(journal)))
                    .filter(fits)
                    .findFirst();
            if (found.isPresent()) {
                Files.move(found.get(), journal, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static String stem(Path journal) {
        return journal.getFileName().toString().replace(ENDING, "") + MARK;
    }
}
