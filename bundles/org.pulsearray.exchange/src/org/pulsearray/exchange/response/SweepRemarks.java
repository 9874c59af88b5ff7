package org.pulsearray.exchange.response;

import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.validation.Limits;

/** What the user is told about the frequencies and the delay of a pattern or a network. */
final class SweepRemarks {
    /** A phase may rise by this many turns over the band without a fault, as it does below a resonance. */
    private static final double RISE = 0.1;

    private SweepRemarks() {}

    static String band(double[] frequencies) {
        String highest = Quantity.FREQUENCY.display(frequencies[frequencies.length - 1], 5);
        return frequencies.length == 1
                ? "one frequency, " + highest
                : Limits.grouped(frequencies.length) + " frequencies from "
                        + Quantity.FREQUENCY.display(frequencies[0], 5) + " to " + highest;
    }

    /**
     * Warns of a response that comes before its cause. A step Δf tells a delay only to within 1 / Δf, so one of more
     * than half of that may be negative too.
     */
    static void checkDelay(SourceFile file, double[] frequencies, double delay, ImportContext context) {
        double width = frequencies[frequencies.length - 1] - frequencies[0];
        double period = (frequencies.length - 1) / width;
        String mend = " The file may have the other time factor, exp(−jωt) against exp(+jωt); if so, say that and"
                + " import it again.";
        if (delay * width < -RISE) {
            context.warn(file.path() + " has a negative group delay, " + Quantity.TIME.display(delay, 3) + "." + mend);
        } else if (delay > period / 2 && delay < period && (delay - period) * width < -RISE) {
            context.warn(file.path() + " has a group delay of " + Quantity.TIME.display(delay, 3)
                    + " or a negative group delay of " + Quantity.TIME.display(delay - period, 3)
                    + ", which its frequency step cannot tell apart. The first is used." + mend);
        }
    }
}
