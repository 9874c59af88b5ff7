package org.pulsearray.solving;

/** An answer of a solver that cannot be right. The message completes "The solver returned …". */
final class BadAnswer extends RuntimeException {
    BadAnswer(String message) {
        super(message);
    }
}
