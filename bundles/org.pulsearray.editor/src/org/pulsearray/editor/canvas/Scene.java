package org.pulsearray.editor.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.elements.Bounds;
import org.pulsearray.solver.api.Vector3;

/** The elements as one camera sees them: where each is drawn, how large, and which one is under the pointer. */
final class Scene {
    /** An element in sight, with its place on the canvas. */
    record Mark(Placement element, double x, double y, double depth) {}

    /** Wires that reach fewer points than this would be a smudge. */
    private static final double LEAST_REACH = 5;

    /** More points of wire than this, counted by their reach, are a thicket of overlapping elements. */
    private static final double MOST_WIRE = 60_000;

    private static final double ENLARGED_REACH = 15;
    private static final double PICK = 4;

    private final Camera camera;
    private final Bounds box;
    private final List<Mark> marks = new ArrayList<>();
    private final double radius;
    private final double enlargement;
    private final double reach;

    /** @param enlarged whether wires too small to see are drawn larger than they are */
    Scene(List<Placement> elements, Camera camera, boolean enlarged) {
        this.camera = camera;
        box = Bounds.around(elements, Placement::position);
        double pitch = pitch(elements, box) * camera.scale();
        double trueReach =
                elements.isEmpty() ? 1 : elements.getFirst().outline().reach() * camera.scale();
        // Gaps of a pixel or so would only make moiré, so packed markers touch.
        radius = Math.clamp((pitch < 4.5 ? 0.62 : 0.36) * pitch, 1.3, 6);
        enlargement = enlarged ? Math.max(1, Math.floor(Math.min(ENLARGED_REACH, 0.42 * pitch) / trueReach)) : 1;
        reach = trueReach * enlargement;
        for (Placement element : elements) {
            Vector3 at = element.position();
            var mark = new Mark(element, camera.x(at), camera.y(at), at.dot(camera.toward()));
            if (camera.shows(mark.x(), mark.y(), 2 * reach + radius)) {
                marks.add(mark);
            }
        }
        marks.sort(Comparator.comparingDouble(Mark::depth));
    }

    Camera camera() {
        return camera;
    }

    /** Around all elements, in sight or not. */
    Bounds box() {
        return box;
    }

    /** From the back to the front. */
    List<Mark> marks() {
        return marks;
    }

    /** Of a marker, in points. */
    double radius() {
        return radius;
    }

    boolean showsWires() {
        return reach >= LEAST_REACH && marks.size() * Math.min(reach, camera.area().width) <= MOST_WIRE;
    }

    /** How many points the wires reach from an element's position. */
    double reach() {
        return reach;
    }

    /** How many times their size the wires are drawn. */
    double enlargement() {
        return enlargement;
    }

    /** Where a vertex of an element's wires is drawn. */
    Vector3 corner(Placement element, Vector3 vertex) {
        return element.position().plus(vertex.times(enlargement));
    }

    /** The nearest element within reach of the pointer; of several in line, the one in front. */
    Optional<Mark> at(double x, double y) {
        Mark best = null;
        double nearest = PICK;
        for (Mark mark : marks) {
            double distance = distance(mark, x, y);
            if (distance <= nearest + 1e-6) {
                nearest = distance;
                best = mark;
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    /** The elements whose positions lie between two corners, those hidden behind others too. */
    List<Placement> within(double x0, double y0, double x1, double y1) {
        return marks.stream()
                .filter(mark -> (mark.x() - x0) * (mark.x() - x1) <= 0 && (mark.y() - y0) * (mark.y() - y1) <= 0)
                .map(Mark::element)
                .toList();
    }

    /** From the edge of the marker or from the wires; negative inside the marker. */
    private double distance(Mark mark, double x, double y) {
        double fromCentre = Math.sqrt((x - mark.x()) * (x - mark.x()) + (y - mark.y()) * (y - mark.y()));
        if (!showsWires() || fromCentre > reach + PICK) {
            return fromCentre - radius;
        }
        double least = fromCentre - Math.min(reach, ENLARGED_REACH);
        List<Vector3> vertices = mark.element().outline().vertices();
        for (int i = 1; i < vertices.size(); i++) {
            Vector3 from = corner(mark.element(), vertices.get(i - 1));
            Vector3 to = corner(mark.element(), vertices.get(i));
            least = Math.min(
                    least,
                    PixelBuffer.distance(
                            x - camera.x(from),
                            y - camera.y(from),
                            camera.x(to) - camera.x(from),
                            camera.y(to) - camera.y(from)));
        }
        return least;
    }

    /** The usual distance between neighbours, in metres: estimated from their order and their density. */
    private static double pitch(List<Placement> elements, Bounds box) {
        int count = elements.size();
        if (count < 2) {
            return Double.POSITIVE_INFINITY;
        }
        double[] steps = new double[Math.min(count - 1, 101)];
        Arrays.setAll(
                steps,
                i -> elements.get(i + 1)
                        .position()
                        .minus(elements.get(i).position())
                        .length());
        Arrays.sort(steps);
        double[] sides = {box.size().x(), box.size().y(), box.size().z()};
        Arrays.sort(sides);
        double dense = Math.max(sides[2] / (count - 1), Math.sqrt(sides[2] * sides[1] / count));
        double pitch = steps[steps.length / 2] > 0 ? Math.min(steps[steps.length / 2], dense) : dense;
        return pitch > 0 ? pitch : Double.POSITIVE_INFINITY;
    }
}
