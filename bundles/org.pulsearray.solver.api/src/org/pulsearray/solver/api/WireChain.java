package org.pulsearray.solver.api;

import java.util.List;

/**
 * The straight wires of one element, in the order of the current.
 *
 * @param vertices at least two, relative to the element's position and along the array's axes; a loop ends with its
 *     first vertex again
 * @param feedWire the wire, counted from 0, that has the port at its middle
 */
public record WireChain(List<Vector3> vertices, int feedWire) {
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

    /** How far the wires reach from the element's position. */
    public double reach() {
        return vertices.stream().mapToDouble(Vector3::length).max().orElseThrow();
    }
}
