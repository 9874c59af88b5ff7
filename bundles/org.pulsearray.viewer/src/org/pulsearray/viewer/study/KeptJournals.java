package org.pulsearray.viewer.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.pulsearray.model.Design;
import org.pulsearray.model.Study;
import org.pulsearray.model.io.UserFolder;
import org.pulsearray.study.StudyPlan;

/**
 * The journals of unfinished runs, in the user's folder. A journal is named for its physics, so a small file beside it
 * remembers which one a study wrote last.
 */
final class KeptJournals {
    private static final Duration KEPT = Duration.ofDays(30);

    private final Path folder = UserFolder.path().resolve("studies");
    private final Optional<Path> marker;

    /** @param project the study's file; without one, nothing will find the study again after a restart */
    KeptJournals(Optional<Path> project, Study study) {
        String names = "\n" + ((Design) study.eContainer()).getName() + "\n" + study.getName();
        marker = project.map(file ->
                folder.resolve(UUID.nameUUIDFromBytes((file + names).getBytes(StandardCharsets.UTF_8)) + ".latest"));
    }

    Path of(StudyPlan plan) {
        return folder.resolve(plan.key() + ".rows");
    }

    /** The journal of the study's last run, which is gone if that run was finished. */
    Optional<Path> latest() {
        try {
            return marker.isPresent() ? Optional.of(folder.resolve(Files.readString(marker.get()))) : Optional.empty();
        } catch (IOException neverRun) {
            return Optional.empty();
        }
    }

    void setLatest(Path journal) throws IOException {
        if (marker.isPresent()) {
            Files.writeString(marker.get(), journal.getFileName().toString());
        }
    }

    void forgetOld() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.{rows,latest}")) {
            for (Path file : files) {
                if (file.toFile().lastModified() < Instant.now().minus(KEPT).toEpochMilli()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
