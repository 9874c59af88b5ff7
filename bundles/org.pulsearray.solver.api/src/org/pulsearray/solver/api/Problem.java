package org.pulsearray.solver.api;

import java.util.List;

/**
 * An array in free space and the current that drives it. Layouts, tapers, steering and overrides are already worked
 * into the radiators, and elements that are switched off are left out. It is a class so that it can gain properties.
 */
public final class Problem {
    private final List<Radiator> radiators;
    private final Train train;

    /** @throws IllegalArgumentException if there is no radiator */
    public Problem(List<Radiator> radiators, Train train) {
        if (radiators.isEmpty()) {
            throw new IllegalArgumentException("A problem needs a radiator");
        }
        this.radiators = List.copyOf(radiators);
        this.train = train;
    }

    /** The elements; the first is the reference of the directional fidelity. */
    public List<Radiator> radiators() {
        return radiators;
    }

    public Train train() {
        return train;
    }

    /** The first element alone, in its place, with weight +1 and the whole train: the source of A0. */
    public Problem referenceAlone() {
        Radiator first = radiators.getFirst();
        return new Problem(List.of(new Radiator(first.position(), first.wires(), 1, first.delay())), train);
    }
}
