package org.pulsearray.thinwire;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.WireChain;

/**
 * The whole array as NEC sees it.
 *
 * @param radius of every wire, in metres
 */
public record WireStructure(List<Element> elements, double radius) {
    /** @param first the index of its first segment among those of the whole array */
    public record Element(Radiator radiator, Segmentation mesh, int first) {}

    /** The time for one frequency grows with the cube of this, and a solve has hundreds. */
    private static final int MOST_SEGMENTS = 2000;

    /** A segment count or a radius of 0 is chosen here. */
    public static WireStructure of(List<Radiator> radiators, double band, int perWire, double radius)
            throws SolverException {
        var meshes = new HashMap<WireChain, Segmentation>();
        var elements = new ArrayList<Element>();
        int segments = 0;
        for (Radiator radiator : radiators) {
            Segmentation mesh =
                    meshes.computeIfAbsent(radiator.wires(), chain -> Segmentation.of(chain, band, perWire));
            elements.add(new Element(radiator, mesh, segments));
            segments += mesh.segments();
            if (segments > MOST_SEGMENTS) {
                throw new SolverException("The array has " + radiators.size() + " × " + mesh.segments()
                        + " segments, and the solver nec takes at most " + MOST_SEGMENTS
                        + ". Use fewer elements or fewer segments per wire, or another solver.");
            }
        }
        double sound = meshes.values().stream()
                .mapToDouble(Segmentation::soundRadius)
                .min()
                .orElseThrow();
        return new WireStructure(elements, radius > 0 ? radius : sound);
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
