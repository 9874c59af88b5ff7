package org.pulsearray.thinwire;

import java.util.ArrayList;
import java.util.List;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.thinwire.WireStructure.Element;

/** The limits of the thin-wire model, after section II of the NEC-2 user's guide. */
public final class ThinWires {
    /** In radii; with shorter segments only the extended kernel stays within 1 %. */
    public static final double PLAIN_KERNEL = 8;

    private static final double EXTENDED_KERNEL = 2;
    private static final double CLEARANCE = 4;
    private static final double MOST_GIRTH = 0.2;
    private static final double MOST_UNEVEN = 5;

    /** With more, the lowest frequency that NEC can solve precisely is one at which the element is no longer small. */
    private static final int MOST_SEGMENTS = 250;

    /** A wire in its place, with its element and its index there. */
    private record Placed(Wire wire, int element, int index, Segmentation mesh) {
        boolean joins(Placed later) {
            int apart = later.index - index;
            return element == later.element
                    && (apart == 1 || mesh.closed() && apart == mesh.wires().size() - 1);
        }

        String name() {
            return "wire " + (index + 1) + " of element " + (element + 1);
        }
    }

    private final WireStructure structure;
    private final double radius;
    private final List<String> warnings = new ArrayList<>();

    private ThinWires(WireStructure structure) {
        this.structure = structure;
        this.radius = structure.radius();
    }

    /**
     * Warnings, at most one of each kind.
     *
     * @throws SolverException if wires touch
     */
    public static List<String> check(WireStructure structure, double band) throws SolverException {
        var check = new ThinWires(structure);
        check.clearance();
        check.wavelength(band);
        check.segments();
        check.bends(structure.elements().getFirst().mesh());
        return check.warnings;
    }

    private void wavelength(double band) {
        double wavelength = FreeSpace.C / band;
        double longest =
                structure.wires().mapToDouble(Wire::segmentLength).max().orElseThrow();
        if (longest * Segmentation.SEGMENTS_PER_WAVELENGTH > 1.001 * wavelength) {
            warnings.add("A segment of " + QuantityText.length(longest) + " is more than a tenth of the wavelength at "
                    + QuantityText.frequency(band) + ", too long for NEC to follow the current. Use more segments.");
        }
        if (2 * Math.PI * radius > MOST_GIRTH * wavelength) {
            warnings.add("A wire of radius " + QuantityText.length(radius) + " is not thin against the wavelength at "
                    + QuantityText.frequency(band) + ", as NEC needs it to be. Use a smaller radius.");
        }
    }

    private void segments() {
        double shortest = structure.shortestSegment();
        if (shortest < EXTENDED_KERNEL * radius) {
            warnings.add("A segment of " + QuantityText.length(shortest) + " is shorter than two wire radii ("
                    + QuantityText.length(2 * radius) + "), where NEC's thin-wire kernel fails. Use a smaller radius or"
                    + " fewer segments.");
        }
        if (structure.elements().getFirst().mesh().segments() > MOST_SEGMENTS) {
            warnings.add("With more than " + MOST_SEGMENTS + " segments in an element, NEC is imprecise at the lowest"
                    + " frequencies. Use fewer segments.");
        }
    }

    private void bends(Segmentation mesh) {
        List<Wire> wires = mesh.wires();
        boolean uneven = false;
        boolean buried = false;
        for (int i = mesh.closed() ? 0 : 1; i < wires.size(); i++) {
            Wire in = wires.get(Math.floorMod(i - 1, wires.size()));
            Wire out = wires.get(i);
            double shorter = Math.min(in.segmentLength(), out.segmentLength());
            double sine = in.span().unit().cross(out.span().unit()).length();
            uneven |= Math.max(in.segmentLength(), out.segmentLength()) > MOST_UNEVEN * shorter;
            buried |= in.span().dot(out.span()) < 0 && shorter / 2 * sine < radius;
        }
        if (uneven) {
            warnings.add("Segments that meet differ in length by more than five times, which costs NEC accuracy."
                    + " Make the element's wires more alike, or set segments to 0.");
        }
        if (buried) {
            warnings.add("A bend is so sharp that the middle of a segment lies inside the next wire, where NEC's"
                    + " results cannot be trusted. Open the bend, or use a smaller radius.");
        }
    }

    private void clearance() throws SolverException {
        List<Placed> wires = placed();
        double least = CLEARANCE * radius;
        String closest = "";
        for (int i = 0; i < wires.size(); i++) {
            Placed one = wires.get(i);
            for (Placed other : wires.subList(i + 1, wires.size())) {
                double distance = one.wire().distance(other.wire());
                if (distance < least && !one.joins(other)) {
                    least = distance;
                    closest = "The axes of " + one.name() + " and " + other.name() + " are "
                            + QuantityText.length(distance) + " apart, with a wire radius of "
                            + QuantityText.length(radius);
                }
            }
        }
        if (least < 2 * radius) {
            throw new SolverException(
                    closest + ", so they touch, which nec cannot model. Move them apart, or use a smaller radius.");
        }
        if (!closest.isEmpty()) {
            warnings.add(closest + "; NEC needs several radii. Move them apart, or use a smaller radius.");
        }
    }

    private List<Placed> placed() {
        var placed = new ArrayList<Placed>();
        for (int n = 0; n < structure.elements().size(); n++) {
            Element element = structure.elements().get(n);
            List<Wire> wires = element.mesh().wires();
            for (int i = 0; i < wires.size(); i++) {
                placed.add(new Placed(wires.get(i).moved(element.radiator().position()), n, i, element.mesh()));
            }
        }
        return placed;
    }
}
