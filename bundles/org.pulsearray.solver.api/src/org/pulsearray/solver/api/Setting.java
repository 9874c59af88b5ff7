package org.pulsearray.solver.api;

import java.util.List;

/**
 * A typed setting of a solver. The product parses and checks what the user types, units included.
 *
 * @param <T> the type of its value
 */
public sealed interface Setting<T> {
    /** The name in project files and after {@code --set}. */
    String key();

    /** The label of its field. */
    String label();

    /** A sentence of help. If it has the word "automatic", the window shows that in place of a default of 0. */
    String help();

    T defaultValue();

    /** What a {@link Real} measures. Values are in SI units, and angles in radians. */
    enum Unit {
        NONE,
        LENGTH,
        TIME,
        FREQUENCY,
        ANGLE,
        RESISTANCE
    }

    /** Yes or no. */
    record Flag(String key, String label, String help, Boolean defaultValue) implements Setting<Boolean> {}

    /** A whole number from {@code least} to {@code most}. */
    record Count(String key, String label, String help, Integer defaultValue, int least, int most)
            implements Setting<Integer> {}

    /** A quantity from {@code least} to {@code most}. */
    record Real(String key, String label, String help, Double defaultValue, Unit unit, double least, double most)
            implements Setting<Double> {}

    /** One of a few words. */
    record Choice(String key, String label, String help, String defaultValue, List<String> options)
            implements Setting<String> {
        public Choice {
            options = List.copyOf(options);
        }
    }

    /** Free text. It may come from somebody else's project file. */
    record Text(String key, String label, String help, String defaultValue) implements Setting<String> {}

    /**
     * A program to run: an absolute path, or a name to look up on PATH. A value in a project file reaches the solver
     * only if this user has entered it; otherwise the solver gets the default.
     */
    record Program(String key, String label, String help, String defaultValue) implements Setting<String> {}
}
