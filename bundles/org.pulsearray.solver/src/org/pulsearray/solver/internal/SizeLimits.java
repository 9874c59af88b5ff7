package org.pulsearray.solver.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;

/** The checks that turn down a problem before anything large is made. */
public final class SizeLimits {
    private static final double MEGABYTE = 1 << 20;

    private SizeLimits() {}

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

    /** Whether a task leaves half of the heap for everything else. */
    public static boolean fits(double bytes) {
        return bytes <= Runtime.getRuntime().maxMemory() / 2;
    }

    public static void requireMemory(double bytes, String mend) throws SolverException {
        if (!fits(bytes)) {
            throw new SolverException(String.format(
                    Locale.ROOT,
                    "This problem needs %,.0f MB, more than half of the %,.0f MB that Java may use. %s"
                            + " Or allow more, as with PULSEARRAY_JAVA_OPTIONS=-Xmx%.0fg.",
                    bytes / MEGABYTE,
                    Runtime.getRuntime().maxMemory() / MEGABYTE,
                    mend,
                    Math.ceil(2.2 * bytes / MEGABYTE / 1024)));
        }
    }

    /** A monitor with no more threads than there is memory for, if each needs so much. */
    public static Monitor withinMemory(double bytes, Monitor monitor) {
        int threads = Math.clamp((long) (Runtime.getRuntime().maxMemory() / 2 / bytes), 1, monitor.threads());
        return new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }

            @Override
            public int threads() {
                return threads;
            }

            @Override
            public void progress(double fraction) {
                monitor.progress(fraction);
            }
        };
    }

    /** Three significant digits. */
    public static String rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
