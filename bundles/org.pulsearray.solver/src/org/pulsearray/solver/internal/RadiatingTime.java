package org.pulsearray.solver.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FeedFilter;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.SolverException;

/**
 * From when to when an element radiates for one pulse, in seconds from that pulse's arrival.
 *
 * <p>For plain wires this is known. A table, a filter or a phase shift may ring for ever, so there it is the time that
 * holds all but a small share of the energy, found by transforming the response to the pulse in some directions.
 */
public record RadiatingTime(double start, double end) {
    /** The share of the energy that may be left out at each end, in units of the tolerance. */
    private static final double LEFT_OUT = 0.002;
    /** A band's edge rings as 1 / t. This many periods of the bandwidth hold all but about 0.1 % of the worst case. */
    private static final double RINGING = 128;

    private static final int MOST_SAMPLES = 1 << 19;
    /** The samples to transform for all responses together, which limits how many directions are examined. */
    private static final int BUDGET = 1 << 20;

    public double length() {
        return end - start;
    }

    /** As the elements' bounds give it, with no ringing. */
    static RadiatingTime nominal(Sources sources, Pulse pulse) {
        double earliest = sources.groups().stream()
                .mapToDouble(group -> group.kind().bounds().earliest())
                .min()
                .orElseThrow();
        double latest = sources.groups().stream()
                .mapToDouble(group -> group.kind().bounds().latest())
                .max()
                .orElseThrow();
        return new RadiatingTime(pulse.start() + earliest - sources.reach(), pulse.end() + latest + sources.reach());
    }

    /** @param top the highest frequency that matters, in rad/s */
    static RadiatingTime measured(Sources sources, Pulse pulse, double top, double tolerance, Monitor monitor)
            throws SolverException {
        record Unturned(Object response, Optional<FeedFilter> filter) {}
        var kinds = new LinkedHashMap<Unturned, ElementKind>();
        double narrowest = top;
        for (Sources.Group group : sources.groups()) {
            ElementKind kind = group.kind();
            // Wires that differ in orientation ring alike.
            kinds.putIfAbsent(
                    new Unturned(
                            kind.wires().isPresent() ? kind.wires().get().isClosed() : kind.response(), kind.filter()),
                    kind);
            narrowest = Math.min(
                    narrowest, kind.bounds().highestOmega() - kind.bounds().lowestOmega());
        }
        RadiatingTime nominal = nominal(sources, pulse);
        double window = nominal.length() + 2 * (pulse.end() - pulse.start()) + RINGING * 2 * Math.PI / narrowest;
        SizeLimits.requireSamples(
                "The element's response",
                window,
                window * top / Math.PI,
                MOST_SAMPLES,
                "Import it over a wider band, or in larger frequency steps.");
        int size = 2 * Integer.highestOneBit((int) (window * top / Math.PI));
        double first = (nominal.start + nominal.end - window) / 2;
        var profile = new EnergyProfile(pulse, first, window, size, sources.hasPhases());
        List<Direction> examined = ElementBound.examined();
        int stride = Math.clamp((long) kinds.size() * examined.size() * size / BUDGET + 1, 1, 6);
        for (ElementKind kind : kinds.values()) {
            profile.add(
                    kind,
                    IntStream.iterate(0, i -> i < examined.size(), i -> i + stride)
                            .mapToObj(examined::get)
                            .toList(),
                    monitor);
        }
        return profile.holding(LEFT_OUT * tolerance, sources.reach()).orElse(nominal);
    }
}
