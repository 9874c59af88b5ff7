package org.pulsearray.results.metrics;

import java.util.List;
import java.util.OptionalDouble;
import org.pulsearray.design.pulse.PulseBand;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Vector3;

/**
 * How far the beam of the array factor moves from one edge of the pulse's band to the other. The beam is followed in
 * small steps from the steering frequency, where it is known, so a grating lobe is never taken for it.
 */
final class Squint {
    /** A band that reaches down to 0 Hz is followed to this share of its top, where any beam has run to endfire. */
    private static final double LOWEST = 0.01;

    /** Steps, in the logarithm of the frequency. The first moves a beam by a small part of its width. */
    private static final double FIRST_STEP = 0.2;

    private static final double LONGEST_STEP = 0.1;
    private static final int MOST_MOVES = 200;

    /** A move, in radians of phase at the array's rim, that ends a climb. */
    private static final double SETTLED = 1e-6;

    private final List<ArrayElement> elements;
    private final Aperture aperture;
    private final Monitor monitor;
    private final List<Vector3> arms;
    private final double radius;

    private Squint(Problem problem, Aperture aperture, Monitor monitor) {
        this.aperture = aperture;
        this.monitor = monitor;
        elements = problem.elements().stream()
                .filter(element -> element.feed().gain() != 0)
                .toList();
        double total = elements.stream().mapToDouble(Squint::weight).sum();
        Vector3 centre = elements.stream()
                .map(element -> element.position().times(weight(element) / total))
                .reduce(Vector3.ZERO, Vector3::plus);
        arms = elements.stream()
                .map(element -> element.position().minus(centre))
                .toList();
        radius = arms.stream().mapToDouble(Vector3::length).max().orElse(0);
    }

    /**
     * In radians. Delays alone point every frequency the same way.
     *
     * @param steeringFrequency in hertz; the pulse's centre frequency, if it is empty
     */
    static double of(
            Problem problem, Aperture aperture, Direction steering, OptionalDouble steeringFrequency, Monitor monitor) {
        if (aperture.dimensions() == 0
                || problem.elements().stream()
                        .allMatch(element -> element.feed().phase() == 0)) {
            return 0;
        }
        PulseBand band = PulseBand.of(problem.train().pulse());
        var squint = new Squint(problem, aperture, monitor);
        double from = steeringFrequency.orElse(band.centre());
        Vector3 low = squint.follow(steering.unit(), from, Math.max(band.lowest(), LOWEST * band.highest()));
        Vector3 high = squint.follow(steering.unit(), from, band.highest());
        return Math.atan2(low.cross(high).length(), low.dot(high));
    }

    private static double weight(ArrayElement element) {
        return Math.abs(element.feed().gain());
    }

    /** On the way, a line's or a plane's beam may leave the visible directions. It then counts as endfire. */
    private Vector3 follow(Vector3 steering, double from, double to) {
        Vector3 beam = climb(steering, from);
        Vector3 perPeriod = Vector3.ZERO;
        double step = Math.min(LONGEST_STEP, FIRST_STEP * FreeSpace.C / (2 * Math.PI * from * radius));
        for (double hertz = from; hertz != to; step = Math.min(LONGEST_STEP, 2 * step)) {
            double next = Math.clamp(to, hertz * Math.exp(-step), hertz * Math.exp(step));
            // With phase shifters alone, the beam's direction cosines are proportional to the period.
            double longer = 1 / next - 1 / hertz;
            Vector3 moved = climb(beam.plus(perPeriod.times(longer)), next);
            perPeriod = longer == 0 ? perPeriod : moved.minus(beam).times(1 / longer);
            beam = moved;
            hertz = next;
        }
        return aperture.images(beam, steering).stream().findFirst().orElse(steering);
    }

    /** Each move fits a plane to the sines of the phase errors, which never lowers the array factor. */
    private Vector3 climb(Vector3 start, double hertz) {
        double wavenumber = 2 * Math.PI * hertz / FreeSpace.C;
        boolean solid = aperture.dimensions() == 3;
        Vector3 beam = solid ? start.unit() : start;
        for (int moves = 0; moves < MOST_MOVES; moves++) {
            monitor.checkCancelled();
            List<Vector3> axes = solid
                    ? List.of(Direction.of(beam).thetaUnit(), Direction.of(beam).phiUnit())
                    : aperture.axes();
            Vector3 move = move(beam, wavenumber, axes.getFirst(), axes.size() > 1 ? axes.get(1) : Vector3.ZERO);
            beam = solid ? beam.plus(move).unit() : beam.plus(move);
            if (move.length() * Math.max(1, wavenumber * radius) < SETTLED) {
                break;
            }
        }
        return beam;
    }

    private Vector3 move(Vector3 beam, double wavenumber, Vector3 first, Vector3 second) {
        var sum = new Phasor(0, 0);
        var alongFirst = new Phasor(0, 0);
        var alongSecond = new Phasor(0, 0);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int n = 0; n < elements.size(); n++) {
            Feed feed = elements.get(n).feed();
            double weight = weight(elements.get(n));
            double x = arms.get(n).dot(first);
            double y = arms.get(n).dot(second);
            Phasor term = Phasor.polar(
                    weight, feed.phase() + wavenumber * (beam.dot(arms.get(n)) - FreeSpace.C * feed.delay()));
            sum = sum.plus(term);
            alongFirst = alongFirst.plus(term.times(x));
            alongSecond = alongSecond.plus(term.times(y));
            xx += weight * x * x;
            xy += weight * x * y;
            yy += weight * y * y;
        }
        Phasor toMean = Phasor.polar(1, -Math.atan2(sum.imaginary(), sum.real()));
        double slopeX = alongFirst.times(toMean).imaginary();
        double slopeY = alongSecond.times(toMean).imaginary();
        // A line has no second axis, and this keeps its equations solvable.
        double least = 1e-9 * (xx + yy);
        xx += least;
        yy += least;
        return first.times(xy * slopeY - yy * slopeX)
                .plus(second.times(xy * slopeX - xx * slopeY))
                .times(1 / (wavenumber * (xx * yy - xy * xy)));
    }
}
