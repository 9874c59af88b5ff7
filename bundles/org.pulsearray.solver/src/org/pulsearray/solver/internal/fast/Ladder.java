package org.pulsearray.solver.internal.fast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Train.Firing;
import org.pulsearray.solver.internal.Band;
import org.pulsearray.solver.internal.Refusals;
import org.pulsearray.solver.internal.Setup;
import org.pulsearray.solver.internal.Sources;

/**
 * Ever wider bands, and the rule for which a direction needs. A share of the pulse's energy is not enough to go by: in
 * a deep sidelobe, a grating lobe just above the band can hold as much energy as all that is in it.
 */
final class Ladder {
    static final String MEND = "Make the array smaller, or the pulse longer or smoother.";

    private static final int LARGEST = 1 << 19;

    /** Directions more than 40 dB below the mean are promised only to stay there. */
    private static final double FAINT = 1e-4;

    /** A problem whose widest band would miss more than this share of the energy is refused. */
    private static final double USELESS = 0.02;

    private final Setup setup;
    private final Timeline timeline;
    private final List<Rung> rungs = new ArrayList<>();

    private final double closestFirings;
    private final double coherent;
    private final double weightSquares;
    private final double codeSquares;

    /** The covariance of x, y, z and the delay, weighted by |w|. */
    private final double[][] covariance = new double[4][4];

    Ladder(Setup setup, Timeline timeline) throws SolverException {
        this.setup = setup;
        this.timeline = timeline;
        weightSquares = setup.weightSquares();
        codeSquares = setup.codeSquares();
        coherent = Math.pow(findCovariance(setup.sources()), 2);
        List<Firing> firings = setup.train().firings();
        double closest = Double.POSITIVE_INFINITY;
        for (int m = 1; m < firings.size(); m++) {
            closest =
                    Math.min(closest, firings.get(m).time() - firings.get(m - 1).time());
        }
        closestFirings = closest;

        Band band = setup.band();
        double tolerance = setup.accuracy().tolerance();
        double edge = band.edge(tolerance / 3);
        double samples = 2 * values(band.edge(USELESS));
        Refusals.requireSamples("The signal of one direction", timeline.window(), samples, 2 * LARGEST, MEND);

        Rung rung = rung(LaneFft.sizeFor(Math.min(values(edge), LARGEST)));
        Refusals.requireMemory(bytes(rung), MEND);
        double top = band.edge(1e-14);
        while (rung.size() <= LARGEST && Refusals.fits(bytes(rung))) {
            rungs.add(rung);
            if (rung.edge() >= top) {
                break;
            }
            rung = rung(LaneFft.sizeFor(rung.size() + 1));
        }
    }

    /** The size of a transform that reaches an edge. */
    private double values(double edge) {
        return (edge / timeline.spacing() + 1) / Spreader.USABLE;
    }

    private Rung rung(int size) {
        Band band = setup.band();
        int bins = (int) Math.min(Spreader.USABLE * size, band.edge(1e-14) / timeline.spacing() + 2);
        double edge = (bins - 0.5) * timeline.spacing();
        // The train's lines can gather the tail: the large sieve inequality bounds by how much.
        double beyond = band.beyond(edge);
        double crest = band.crestBeyond(edge);
        double lines = Math.min(
                beyond + crest * 2 * Math.PI / closestFirings,
                beyond * setup.train().firings().size());
        return new Rung(size, bins, edge, crest > 0 ? codeSquares * lines : 0, crest);
    }

    /** Fills in the covariance, and returns Σ |w|. */
    private double findCovariance(Sources sources) {
        double[][] columns = {sources.x, sources.y, sources.z, sources.delay};
        double total = 0;
        double[] means = new double[4];
        for (int n = 0; n < sources.size(); n++) {
            double weight = Math.abs(sources.weight[n]);
            total += weight;
            for (int i = 0; i < 4; i++) {
                means[i] += weight * columns[i][n];
                for (int j = 0; j < 4; j++) {
                    covariance[i][j] += weight * columns[i][n] * columns[j][n];
                }
            }
        }
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                covariance[i][j] = (covariance[i][j] - means[i] * means[j] / total) / total;
            }
        }
        return total;
    }

    List<Rung> rungs() {
        return rungs;
    }

    /** What one thread needs on a rung, with the tables that threads share. */
    double bytes(Rung rung) {
        double filters = 2.0 * timeline.blocks().size() * rung.bins();
        return Float.BYTES * (filters + Kernel.floats(setup, timeline, rung));
    }

    /** The standard deviation of the arrivals in the direction ξ. */
    double scatter(double x, double y, double z) {
        double variance = along(3, x, y, z) - x * along(0, x, y, z) - y * along(1, x, y, z) - z * along(2, x, y, z);
        return Math.sqrt(Math.max(0, variance));
    }

    private double along(int i, double x, double y, double z) {
        return covariance[i][3] - x * covariance[i][0] - y * covariance[i][1] - z * covariance[i][2];
    }

    /** A guess at the rung that most directions need, given the mean energy over the sphere. */
    int guess(double mean) {
        double variance = covariance[3][3] + (covariance[0][0] + covariance[1][1] + covariance[2][2]) / 3;
        double usual = Math.min(mean, weightSquares * codeSquares * setup.band().total()) / 3;
        return needed(usual, Math.sqrt(Math.max(0, variance)), mean);
    }

    /** The rung to start on that costs the least, given those that some typical directions need. */
    int cheapest(int[] needed) {
        return IntStream.of(needed)
                .boxed()
                .min(Comparator.comparingInt(start -> cost(start, needed)))
                .orElseThrow();
    }

    private int cost(int start, int[] needed) {
        return IntStream.of(needed)
                .map(rung -> rungs.get(start).size()
                        + (rung > start ? rungs.get(rung).size() : 0))
                .sum();
    }

    /** The lowest rung that will do for a direction with some energy and scatter. */
    int needed(double energy, double scatter, double mean) {
        double allowed = Math.max(setup.accuracy().tolerance() * energy, FAINT * mean - energy);
        int index = 0;
        while (index < rungs.size() - 1 && missed(rungs.get(index), scatter) > allowed) {
            index++;
        }
        return index;
    }

    /**
     * The energy above a rung: that of unrelated elements, and of one lobe in which all add up. Such a lobe is about
     * 2 / scatter wide, and so many pulses of the train add up in it as fit in the arrivals.
     */
    private double missed(Rung rung, double scatter) {
        double pulses = Math.min(setup.train().firings().size(), 1 + 3.5 * scatter / closestFirings);
        double lobe = rung.crest() * codeSquares * pulses * 2;
        return weightSquares * rung.beyond()
                + (coherent - weightSquares) * (lobe < rung.beyond() * scatter ? lobe / scatter : rung.beyond());
    }
}
