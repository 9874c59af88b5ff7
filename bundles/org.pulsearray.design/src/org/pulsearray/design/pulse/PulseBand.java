package org.pulsearray.design.pulse;

import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Pulse;

/**
 * Where the spectrum of a pulse is within 10 dB of its peak, as the rules for ultra-wideband have it. In hertz.
 *
 * @param lowest 0 for a pulse that is strong at 0 Hz
 * @param centre the carrier of a modulated pulse, and for any other the middle of the band
 */
public record PulseBand(double lowest, double highest, double centre) {
    private static final double EDGE = Math.sqrt(0.1);

    /** Nothing of a pulse is so strong above this many cycles in its width. */
    private static final double REACH = 4;

    private static final int LEAST_POINTS = 400;
    private static final int MOST_POINTS = 20_000;
    private static final int HALVINGS = 40;

    /** The spectrum of a long record is slow to scan. */
    private static final Map<Pulse, PulseBand> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    public static PulseBand of(Pulse pulse) {
        if (pulse instanceof CarrierBurst burst) {
            double carrier = burst.carrier() / (2 * Math.PI);
            double reach = REACH / burst.envelope().width();
            PulseBand band = within(pulse, Math.max(0, carrier - reach), carrier + reach);
            return new PulseBand(band.lowest, band.highest, carrier);
        }
        return KNOWN.computeIfAbsent(pulse, _ -> within(pulse, 0, REACH / pulse.width()));
    }

    private static PulseBand within(Pulse pulse, double from, double to) {
        DoubleUnaryOperator level = hertz -> pulse.spectrum(2 * Math.PI * hertz).magnitude();
        int points = (int) Math.clamp(2 * (pulse.end() - pulse.start()) * (to - from), LEAST_POINTS, MOST_POINTS);
        double step = (to - from) / points;
        double[] levels = IntStream.rangeClosed(0, points)
                .mapToDouble(i -> level.applyAsDouble(from + i * step))
                .toArray();
        int top = 0;
        for (int i = 1; i < points; i++) {
            top = levels[i] > levels[top] ? i : top;
        }
        double place = from + top * step;
        double hair = 1e-3 * step;
        double peak = top == 0
                ? place
                : lastWhere(
                        hertz -> level.applyAsDouble(hertz + hair) > level.applyAsDouble(hertz - hair),
                        place - step,
                        place + step);
        double edge = EDGE * Math.max(levels[top], level.applyAsDouble(peak));
        IntSummaryStatistics inside =
                IntStream.rangeClosed(0, points).filter(i -> levels[i] >= edge).summaryStatistics();
        DoublePredicate strong = hertz -> level.applyAsDouble(hertz) >= edge;
        double first = from + inside.getMin() * step;
        double last = from + inside.getMax() * step;
        double lowest = inside.getMin() == 0 ? from : lastWhere(strong, first, first - step);
        double highest = lastWhere(strong, last, last + step);
        return new PulseBand(lowest, highest, (lowest + highest) / 2);
    }

    /** Bisects between a place where a test holds and one where it does not. */
    private static double lastWhere(DoublePredicate test, double holds, double fails) {
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (holds + fails) / 2;
            if (test.test(middle)) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return holds;
    }
}
