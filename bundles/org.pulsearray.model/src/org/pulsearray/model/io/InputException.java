package org.pulsearray.model.io;

/** Input that the user must mend. The message names the place, the cause and the mend, and is shown as it is. */
public class InputException extends Exception {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
