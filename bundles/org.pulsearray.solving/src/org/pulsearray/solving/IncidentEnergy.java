package org.pulsearray.solving;

import java.util.HashMap;
import java.util.List;
import java.util.OptionalDouble;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.Train;

/** The energy that the sources send towards the ports: Σ gain² · R / 4 · ∫ I² dt, for the incident wave I √R / 2. */
final class IncidentEnergy {
    private static final int SAMPLES_PER_WIDTH = 32;
    private static final int MOST_SAMPLES = 1 << 20;

    private IncidentEnergy() {}

    /**
     * Σ gain² · R / 4, in ohms; NaN unless every port's impedance is known.
     *
     * @param solversOwn that of the solver's sources, if it has any
     */
    static double resistance(Problem problem, OptionalDouble solversOwn) {
        return problem.elements().stream()
                .mapToDouble(element -> Math.pow(element.feed().gain(), 2)
                        / 4
                        * element.response().portImpedance().orElse(solversOwn.orElse(Double.NaN)))
                .sum();
    }

    /** ∫ I² dt, in A²·s, from the pulse's autocorrelation at the lags where pulses overlap. */
    static double currentSquared(Train train) {
        Pulse pulse = train.pulse();
        List<Train.Firing> firings = train.firings();
        var correlations = new HashMap<Long, Double>();
        double sum = 0;
        for (int m = 0; m < firings.size(); m++) {
            for (int later = m; later < firings.size(); later++) {
                double lag = firings.get(later).time() - firings.get(m).time();
                if (lag >= pulse.end() - pulse.start()) {
                    break;
                }
                double overlap = correlations.computeIfAbsent(
                        Math.round(1e6 * lag / pulse.width()), _ -> correlation(pulse, lag));
                sum += (later == m ? 1 : 2)
                        * firings.get(m).amplitude()
                        * firings.get(later).amplitude()
                        * overlap;
            }
        }
        return sum;
    }

    private static double correlation(Pulse pulse, double lag) {
        double duration = pulse.end() - pulse.start() - lag;
        int count = (int) Math.clamp(SAMPLES_PER_WIDTH * duration / pulse.width(), 1, MOST_SAMPLES);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            double time = pulse.start() + (i + 0.5) * duration / count;
            sum += pulse.value(time) * pulse.value(time + lag);
        }
        return sum * duration / count;
    }
}
