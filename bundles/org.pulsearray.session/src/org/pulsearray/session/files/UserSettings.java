package org.pulsearray.session.files;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.pulsearray.model.io.UserFolder;

/** What is remembered between runs. The file is read anew each time, so that several instances share it. */
public final class UserSettings {
    private static final int MOST_RECENT = 9;
    private static final String RECENT = "recent.";

    private final Path file;

    public UserSettings(Path file) {
        this.file = file;
    }

    public static UserSettings ofUser() {
        return new UserSettings(UserFolder.path().resolve("workbench.properties"));
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(PropertyFile.read(file).getProperty(key));
    }

    public void set(String key, String value) {
        update(values -> values.setProperty(key, value));
    }

    /** The newest first. */
    public List<Path> recentFiles() {
        Properties values = PropertyFile.read(file);
        try {
            return IntStream.range(0, MOST_RECENT)
                    .mapToObj(place -> values.getProperty(RECENT + place, ""))
                    .filter(path -> !path.isEmpty())
                    .map(Path::of)
                    .toList();
        } catch (InvalidPathException foreign) {
            return List.of();
        }
    }

    public void addRecent(Path project) {
        var projects = new ArrayList<>(recentFiles());
        projects.remove(project);
        projects.addFirst(project);
        update(values -> {
            for (int place = 0; place < Math.min(MOST_RECENT, projects.size()); place++) {
                values.setProperty(RECENT + place, projects.get(place).toString());
            }
        });
    }

    private void update(Consumer<Properties> change) {
        Properties values = PropertyFile.read(file);
        change.accept(values);
        try {
            PropertyFile.write(file, values);
        } catch (IOException cause) {
            ILog.of(UserSettings.class).warn(cause.getMessage());
        }
    }
}
