package org.pulsearray.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.FeedFilter;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.ResponseBounds;

/** The most that any element's factor can be at each frequency, filter included, in seconds (metres over c). */
public final class ElementBound {
    /** Seen from this close to its axis, in radians, a loop is 40 dB down and stays small to higher frequencies. */
    private static final double NEAR_AXIS = 0.01;

    private static final int FREQUENCIES = 128;
    private static final int DIRECTIONS = 24;
    /** Beyond this frequency, times the pulse's width, a response with no end to its band is taken to stay as it is. */
    private static final double SAMPLED = 64;

    /** The largest magnitude over some directions, at evenly spaced frequencies. */
    private record Envelope(ResponseBounds bounds, double spacing, double[] values) {
        double at(double omega) {
            int below = Math.clamp((long) ((omega - bounds.lowestOmega()) / spacing), 0, values.length - 2);
            return bounds.holds(omega) ? Math.max(values[below], values[below + 1]) : 0;
        }
    }

    private final Optional<WireShape> wires;
    private final List<Envelope> envelopes = new ArrayList<>();
    private final List<Optional<FeedFilter>> filters;

    ElementBound(Sources sources, Pulse pulse, Monitor monitor) {
        wires = sources.largestShape();
        filters = sources.groups().stream()
                .map(group -> group.kind().filter())
                .distinct()
                .toList();
        sources.groups().stream()
                .filter(group -> group.kind().wires().isEmpty())
                .map(group -> group.kind().response())
                .distinct()
                .forEach(response -> envelopes.add(envelope(response, pulse, monitor)));
    }

    /** Spread evenly over the sphere, on a golden spiral. */
    public static List<Direction> spiral(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Direction(Math.acos((i + 0.5) / (count / 2.0) - 1), 2.39996 * (i + 0.5)))
                .toList();
    }

    /** With the element's own +z, where a narrow beam is most likely to be. */
    static List<Direction> examined() {
        return Stream.concat(Stream.of(new Direction(0, 0)), spiral(DIRECTIONS).stream())
                .toList();
    }

    /** In the element's strongest direction. */
    public double strongest(double omega) {
        return bound(omega, omega);
    }

    /** In the direction, within 40 dB of the peak, where the high frequencies count most. */
    double faintest(double omega) {
        return bound(omega, omega * NEAR_AXIS);
    }

    private double bound(double omega, double omegaOfWires) {
        double element = wires.isPresent() ? wires.get().strongest(omegaOfWires) : 0;
        for (Envelope envelope : envelopes) {
            element = Math.max(element, envelope.at(omega));
        }
        double gain = 0;
        for (Optional<FeedFilter> filter : filters) {
            gain = Math.max(
                    gain, filter.isEmpty() ? 1 : filter.get().transfer(omega).magnitude());
        }
        return element * gain;
    }

    private static Envelope envelope(ElementResponse response, Pulse pulse, Monitor monitor) {
        ResponseBounds bounds = response.bounds();
        double spacing =
                Math.min(bounds.highestOmega() - bounds.lowestOmega(), SAMPLED / pulse.width()) / (FREQUENCIES - 1);
        ElementResponse.Sampler sampler = response.sampler(bounds.lowestOmega(), spacing, FREQUENCIES);
        double[][] parts = new double[4][FREQUENCIES];
        double[] values = new double[FREQUENCIES];
        // A pattern that covers little of the sphere may lie between all of a few directions.
        for (List<Direction> directions : List.of(examined(), spiral(100 * DIRECTIONS))) {
            for (Direction direction : directions) {
                monitor.checkCancelled();
                sampler.sample(direction.unit(), direction.thetaUnit(), direction.phiUnit(), parts);
                for (int k = 0; k < FREQUENCIES; k++) {
                    double square = parts[0][k] * parts[0][k]
                            + parts[1][k] * parts[1][k]
                            + parts[2][k] * parts[2][k]
                            + parts[3][k] * parts[3][k];
                    values[k] = Math.max(values[k], Math.sqrt(square) / FreeSpace.C);
                }
            }
            if (Arrays.stream(values).sum() > 0) {
                break;
            }
        }
        return new Envelope(bounds, spacing, values);
    }
}
