package org.pulsearray.solving;

import java.util.concurrent.CancellationException;

/** A cancellation that the solver did not heed, so that its call was left running. */
public final class IgnoredCancellation extends CancellationException {
    IgnoredCancellation(String message) {
        super(message);
    }
}
