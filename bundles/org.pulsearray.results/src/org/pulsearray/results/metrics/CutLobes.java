package org.pulsearray.results.metrics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pulsearray.results.Cut;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.signal.Trace;

/**
 * The highest lobe on a cut, and the highest sidelobe there, found between the samples of its directivity. The main
 * beam is what it is for the metrics, so a line's cone and a plane's mirror beam are no sidelobes.
 *
 * @param edges where the energy has fallen to half on either side of the peak; none if it never does
 * @param width the angle between them along the cut, or NaN
 */
public record CutLobes(Point peak, List<Point> edges, double width, Optional<Point> sidelobe) {
    /** Samples that are repeated at each end, for the interpolation to go round the cut. */
    private static final int OVERLAP = 8;

    /** A beam with fewer samples between its edges cannot be interpolated. */
    private static final int LEAST_SAMPLES = 3;

    /** Below this share of the peak's energy, a solver's rounding makes lobes of its own. */
    private static final double NOISE = 1e-9;

    private static final int HALVINGS = 30;

    /** A place along the cut in degrees, and the level there in dB. */
    public record Point(double place, double level) {}

    /**
     * @param levels in dB, at even steps over the whole turn with both ends
     * @return nothing if the cut has no energy, or a beam too narrow for its samples
     */
    public static Optional<CutLobes> of(SolvedDesign solved, Cut cut, double[] levels) {
        var turn = new Turn(cut, levels);
        Vector3 beam = solved.beam().unit();
        double highest = turn.samples().mapToDouble(turn::energy).max().orElseThrow();
        if (!(highest > 0)) {
            return Optional.empty();
        }
        int top = turn.samples()
                .filter(i -> turn.energy(i) >= (1 - LobeSearch.TIE) * highest)
                .boxed()
                .max(Comparator.comparingDouble(i -> turn.unit(i).dot(beam)))
                .orElseThrow();
        Trace.Peak peak = turn.summit(top);
        double half = peak.value() / 2;
        double after = turn.fall(top, 1, half);
        double before = turn.fall(top, -1, half);
        if (after - before < LEAST_SAMPLES) {
            return Optional.empty();
        }
        Aperture aperture = Aperture.at(solved.analysis().request().problem(), solved.frequency());
        double least = aperture.leastShareOfBeam() * peak.value();
        boolean[] main = turn.joined(
                i -> i == top || turn.energy(i) >= least && aperture.sameBeam(turn.unit(i), turn.unit(top)), half);
        Optional<Point> sidelobe = turn.samples()
                .filter(i -> !main[i] && turn.isSummit(i) && turn.energy(i) > NOISE * highest)
                .boxed()
                // Of equal lobes the nearest is taken, so that rounding does not move the choice about.
                .sorted(Comparator.comparingDouble(i -> -turn.unit(i).dot(turn.unit(top))))
                .map(turn::summit)
                .reduce((chosen, next) -> next.value() > (1 + LobeSearch.TIE) * chosen.value() ? next : chosen)
                .map(lobe -> turn.point(lobe.at(), lobe.value()));
        return Optional.of(new CutLobes(
                turn.point(peak.at(), peak.value()),
                Double.isNaN(after) ? List.of() : List.of(turn.point(before, half), turn.point(after, half)),
                (after - before) * turn.step(),
                sidelobe));
    }

    /** The energy around a cut, against the number of the sample, which may be a fraction or beyond the turn. */
    private static final class Turn {
        private final Cut cut;
        private final int count;
        private final Trace trace;

        Turn(Cut cut, double[] levels) {
            this.cut = cut;
            count = levels.length - 1;
            double[] energies = new double[count + 2 * OVERLAP];
            Arrays.setAll(energies, i -> Math.pow(10, levels[Math.floorMod(i - OVERLAP, levels.length - 1)] / 10));
            trace = new Trace(-OVERLAP, 1, energies);
        }

        IntStream samples() {
            return IntStream.range(0, count);
        }

        double step() {
            return 360.0 / count;
        }

        double energy(double sample) {
            return trace.at(wrapped(sample));
        }

        Vector3 unit(int sample) {
            return cut.at(cut.from() + sample * step()).unit();
        }

        Point point(double sample, double energy) {
            return new Point(cut.from() + wrapped(sample) * step(), 10 * Math.log10(energy));
        }

        boolean isSummit(int sample) {
            return energy(sample) > energy(sample - 1) && energy(sample) >= energy(sample + 1);
        }

        Trace.Peak summit(int sample) {
            return Trace.maximum(this::energy, sample, 1);
        }

        /** Where the energy first falls to a level, going one way; NaN if it never does. */
        double fall(int from, int direction, double level) {
            for (int sample = from + direction; Math.abs(sample - from) < count; sample += direction) {
                if (energy(sample) <= level) {
                    double place = sample - direction / 2.0;
                    for (int i = 0; i < HALVINGS; i++) {
                        place += Math.scalb(energy(place) > level ? 0.25 : -0.25, -i) * direction;
                    }
                    return place;
                }
            }
            return Double.NaN;
        }

        /** The seeds, and all that joins them above a level. Two turns each way carry a run across the cut's ends. */
        boolean[] joined(IntPredicate seed, double level) {
            boolean[] joined = new boolean[count];
            samples().filter(seed).forEach(i -> joined[i] = true);
            for (int direction = -1; direction <= 1; direction += 2) {
                for (int i = 0; i < 2 * count; i++) {
                    int sample = Math.floorMod(direction * i, count);
                    joined[sample] |= joined[Math.floorMod(sample - direction, count)] && energy(sample) >= level;
                }
            }
            return joined;
        }

        private double wrapped(double sample) {
            return sample - count * Math.floor(sample / count);
        }
    }
}
