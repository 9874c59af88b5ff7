package org.pulsearray.solver.internal;

import java.util.Arrays;
import java.util.Locale;
import org.pulsearray.solver.api.Setting;
import org.pulsearray.solver.api.Settings;

/** The one setting of the built-in solvers. Every band, step and stopping rule follows from it. */
public enum Accuracy {
    DRAFT(0.1),
    DEFAULT(0.01),
    HIGH(0.001);

    public static final Setting.Choice SETTING = new Setting.Choice(
            "accuracy",
            "Accuracy",
            "Directivity within 40 dB of the peak is right to 0.1 dB (draft), 0.01 dB (default) or 0.001 dB (high).",
            DEFAULT.word(),
            Arrays.stream(values()).map(Accuracy::word).toList());

    private final double decibels;

    Accuracy(double decibels) {
        this.decibels = decibels;
    }

    public static Accuracy of(Settings settings) {
        return valueOf(settings.get(SETTING).toUpperCase(Locale.ROOT));
    }

    /** The promised error of the directivity. */
    public double decibels() {
        return decibels;
    }

    /** The share of a direction's energy that may be missed: two thirds of the promise, for there are other errors. */
    public double tolerance() {
        return 0.15 * decibels;
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
