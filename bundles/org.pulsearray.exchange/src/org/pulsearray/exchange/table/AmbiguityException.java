package org.pulsearray.exchange.table;

import org.pulsearray.model.io.InputException;

/** A table that cannot be read without a guess. The command line and the wizard each add how to make the choice. */
public final class AmbiguityException extends InputException {
    private final Choice choice;
    private final String example;

    /** @param message the place and the cause */
    public AmbiguityException(String message, Choice choice) {
        this(message, choice, "");
    }

    /** @param example a value for the choice that fits this very table, or "" */
    public AmbiguityException(String message, Choice choice, String example) {
        super(message);
        this.choice = choice;
        this.example = example;
    }

    /** A value for the choice that fits this very table, or "". */
    public String example() {
        return example;
    }

    /** What settles it. */
    public Choice choice() {
        return choice;
    }
}
