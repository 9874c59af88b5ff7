package org.pulsearray.model.units;

/** Text that is not the quantity that was asked for. The message gives the cause and the mend, but not the place. */
public final class UnitException extends IllegalArgumentException {
    public UnitException(String message) {
        super(message);
    }

    /** Users' text in quotes, cut short so that a message stays a sentence. */
    public static String quote(String text) {
        String line = text.strip().replaceAll("\\p{Cntrl}+", " ");
        return "\"" + (line.length() > 40 ? line.substring(0, 40) + "…" : line) + "\"";
    }
}
