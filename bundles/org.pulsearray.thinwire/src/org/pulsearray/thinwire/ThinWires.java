package org.pulsearray.thinwire;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.thinwire.WireStructure.Element;

/** The limits of the thin-wire model, after section II of the NEC-2 user's guide. */
public final class ThinWires {
    /** In radii; with shorter segments only the extended kernel stays within 1 %. */
    private static final double PLAIN_KERNEL = 8;

    private static final double EXTENDED_KERNEL = 2;
    private static final double CLEARANCE = 4;
    private static final double MOST_GIRTH = 0.2;
    private static final double MOST_UNEVEN = 5;

    /** In wavelengths. On less, NEC's constant and cosine terms cancel. */
    private static final double LEAST_ELEMENT = 0.005;

    private static final double LEAST_SEGMENT = 2e-4;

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

    private record Cell(long x, long y, long z) {
        static Cell of(Vector3 point) {
            return new Cell(Math.round(point.x()), Math.round(point.y()), Math.round(point.z()));
        }

        /** One of the 27 that touch this one, itself included. */
        Cell neighbour(int index) {
            return new Cell(x + index % 3 - 1, y + index / 3 % 3 - 1, z + index / 9 - 1);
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

    /** The lowest frequency, in hertz, at which NEC keeps its precision on an element. */
    public static double lowestFrequency(Segmentation mesh) {
        return Math.max(LEAST_ELEMENT, LEAST_SEGMENT * mesh.segments()) * FreeSpace.C / mesh.length();
    }

    /** Whether a deck needs the card EK. */
    public static boolean needsExtendedKernel(WireStructure structure) {
        return structure.shortestSegment() < PLAIN_KERNEL * structure.radius();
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
                    + " Make the element's wires more alike, or leave the number of segments automatic.");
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
        // A deck may have a million wires, so each is compared only with the earlier ones in the cells around it.
        double size = least
                + wires.stream()
                        .mapToDouble(one -> one.wire().span().length())
                        .max()
                        .orElseThrow();
        var cells = new HashMap<Cell, List<Placed>>();
        for (Placed other : wires) {
            Cell cell = Cell.of(other.wire().at(0.5).times(1 / size));
            List<Placed> near = IntStream.range(0, 27)
                    .mapToObj(cell::neighbour)
                    .flatMap(around -> cells.getOrDefault(around, List.of()).stream())
                    .toList();
            cells.computeIfAbsent(cell, _ -> new ArrayList<>()).add(other);
            for (Placed one : near) {
                double distance = one.wire().distance(other.wire());
                if (distance < least && !one.joins(other)) {
                    least = distance;
                    closest = "The axes of " + one.name() + " and " + other.name() + " are "
                            + QuantityText.length(distance) + " apart, with a wire radius of "
                            + QuantityText.length(radius);
                }
            }
            if (least < 2 * radius) {
                break;
            }
        }
        if (structure.isOverGround()) {
            groundClearance(wires);
        }
        if (least < 2 * radius) {
            throw new SolverException(
                    closest + ", so they touch, which NEC cannot model. Move them apart, or use a smaller radius.");
        }
        if (!closest.isEmpty()) {
            warnings.add(closest + "; NEC needs several radii. Move them apart, or use a smaller radius.");
        }
    }

    /** A wire is as far from its image as twice its height. */
    private void groundClearance(List<Placed> wires) throws SolverException {
        ToDoubleFunction<Placed> height =
                one -> Math.min(one.wire().from().z(), one.wire().to().z());
        Placed lowest = Collections.min(wires, Comparator.comparingDouble(height));
        if (height.applyAsDouble(lowest) < radius) {
            throw new SolverException("With a radius of " + QuantityText.length(radius) + ", " + lowest.name()
                    + " touches the ground, which NEC cannot model. Raise it, or use a smaller radius.");
        }
        if (2 * height.applyAsDouble(lowest) < CLEARANCE * radius) {
            warnings.add("The axis of " + lowest.name() + " is " + QuantityText.length(height.applyAsDouble(lowest))
                    + " above the ground; NEC needs several radii. Raise it, or use a smaller radius.");
        }
    }

    private List<Placed> placed() {
        var placed = new ArrayList<Placed>();
        for (int n = 0; n < structure.elements().size(); n++) {
            Element element = structure.elements().get(n);
            List<Wire> wires = element.mesh().wires();
            for (int i = 0; i < wires.size(); i++) {
                placed.add(new Placed(wires.get(i).moved(element.position()), n, i, element.mesh()));
            }
        }
        return placed;
    }
}
