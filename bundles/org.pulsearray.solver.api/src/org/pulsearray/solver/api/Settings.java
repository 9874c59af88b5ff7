package org.pulsearray.solver.api;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The values of a solver's settings. Immutable. */
public final class Settings {
    /** Every setting at its default. */
    public static final Settings DEFAULTS = new Settings(new HashMap<>());

    private final Map<Setting<?>, Object> values;

    private Settings(Map<Setting<?>, Object> values) {
        this.values = values;
    }

    /** A copy with one value changed. */
    public <T> Settings with(Setting<T> setting, T value) {
        var changed = new HashMap<>(values);
        changed.put(setting, Objects.requireNonNull(value));
        return new Settings(changed);
    }

    @SuppressWarnings("unchecked") // with() stores only a T under a Setting<T>
    public <T> T get(Setting<T> setting) {
        return values.containsKey(setting) ? (T) values.get(setting) : setting.defaultValue();
    }
}
