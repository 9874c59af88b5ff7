package org.pulsearray.solver.api;

import java.util.List;

/**
 * The straight wires of one element, in the order of the current. As a response, all carry the port's current.
 *
 * @param vertices at least two, relative to the element's position: along the array's axes in a {@link Radiator}, and
 *     along the element's own in an {@link ArrayElement}; a loop ends with its first vertex again
 * @param feedWire the wire, counted from 0, that has the port at its middle
 */
public record WireChain(List<Vector3> vertices, int feedWire) implements ElementResponse {
    public WireChain {
        vertices = List.copyOf(vertices);
        if (feedWire < 0 || feedWire >= vertices.size() - 1) {
            throw new IllegalArgumentException("No wire " + feedWire + " among " + vertices.size() + " vertices");
        }
    }

    /** Wire i runs from vertex i to vertex i + 1. */
    public int wireCount() {
        return vertices.size() - 1;
    }

    public boolean isClosed() {
        return vertices.getFirst().equals(vertices.getLast());
    }

    /** The same wires along the array's axes, still relative to the element's position. */
    public WireChain turned(Pose pose) {
        return new WireChain(vertices.stream().map(pose::toArray).toList(), feedWire);
    }

    @Override
    public Sampler sampler(double lowest, double spacing, int count) {
        return new WireSampler(this, lowest, spacing, count);
    }

    /** How far the wires reach from the element's position. */
    @Override
    public double reach() {
        return vertices.stream().mapToDouble(Vector3::length).max().orElseThrow();
    }
}
