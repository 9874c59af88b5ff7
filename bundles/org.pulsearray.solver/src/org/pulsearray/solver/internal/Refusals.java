package org.pulsearray.solver.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.pulsearray.solver.api.SolverException;

/** The checks that turn down a problem before anything large is made. */
public final class Refusals {
    private static final double MEGABYTE = 1 << 20;

    private Refusals() {}

    /** @param what the signal that is too long, as the subject of a sentence */
    public static void requireSamples(String what, double seconds, double samples, int most, String mend)
            throws SolverException {
        if (!(samples <= most)) {
            throw new SolverException(String.format(
                    Locale.ROOT,
                    "%s lasts %s ns, which takes %,.0f samples with this pulse; the limit is %,d. %s",
                    what,
                    rounded(seconds * 1e9),
                    samples,
                    most,
                    mend));
        }
    }

    /** How many tasks of a size fit in the heap side by side: at least one, or the problem is refused. */
    public static int requireMemory(double bytes, String mend) throws SolverException {
        double heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 2) {
            throw new SolverException(String.format(
                    Locale.ROOT,
                    "This problem needs %,.0f MB, more than half of the %,.0f MB that Java may use. %s"
                            + " Or allow more, as with PULSEARRAY_JAVA_OPTIONS=-Xmx%.0fg.",
                    bytes / MEGABYTE,
                    heap / MEGABYTE,
                    mend,
                    Math.ceil(2.2 * bytes / MEGABYTE / 1024)));
        }
        return (int) (heap / 2 / bytes);
    }

    /** Three significant digits. */
    static String rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
