package org.pulsearray.thinwire;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Environment;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;

/**
 * The whole array as NEC sees it.
 *
 * @param radius of every wire, in metres
 */
public record WireStructure(List<Element> elements, double radius, Environment environment) {
    /** @param first the index of its first segment among those of the whole array */
    public record Element(Vector3 position, Feed feed, double reach, Segmentation mesh, int first) {}

    /** The time for one frequency grows with the cube of this, and a solve has hundreds. */
    private static final int MOST_SEGMENTS = 2000;

    /** A segment count or a radius of 0 is chosen here. */
    public static WireStructure of(Problem problem, double band, int perWire, double radius) throws SolverException {
        var meshes = new HashMap<WireChain, Segmentation>();
        var elements = new ArrayList<Element>();
        int segments = 0;
        for (ArrayElement element : problem.elements()) {
            WireChain wires = ((WireChain) element.response()).turned(element.pose());
            Segmentation mesh = meshes.computeIfAbsent(wires, chain -> Segmentation.of(chain, band, perWire));
            elements.add(new Element(element.position(), element.feed(), wires.reach(), mesh, segments));
            segments += mesh.segments();
            if (segments > MOST_SEGMENTS) {
                throw new SolverException("The array has " + problem.elements().size() + " × " + mesh.segments()
                        + " segments, and the solver nec takes at most " + MOST_SEGMENTS
                        + ". Use fewer elements or fewer segments per wire, or another solver.");
            }
        }
        double sound = meshes.values().stream()
                .mapToDouble(Segmentation::soundRadius)
                .min()
                .orElseThrow();
        return new WireStructure(elements, radius > 0 ? radius : sound, problem.environment());
    }

    public boolean isOverGround() {
        return environment == Environment.GROUND_PLANE;
    }

    public int segments() {
        return elements.getLast().first() + elements.getLast().mesh().segments();
    }

    public Stream<Wire> wires() {
        return elements.stream().flatMap(element -> element.mesh().wires().stream());
    }

    public double shortestSegment() {
        return wires().mapToDouble(Wire::segmentLength).min().orElseThrow();
    }
}
