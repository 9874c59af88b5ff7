package org.pulsearray.exchange.table;

import org.pulsearray.model.io.InputException;

/** A table that cannot be read without a guess. The command line and the wizard each add how to make the choice. */
public final class AmbiguityException extends InputException {
    private final Choice choice;

    /** @param message the place and the cause */
    public AmbiguityException(String message, Choice choice) {
        super(message);
        this.choice = choice;
    }

    /** What settles it. */
    public Choice choice() {
        return choice;
    }
}
