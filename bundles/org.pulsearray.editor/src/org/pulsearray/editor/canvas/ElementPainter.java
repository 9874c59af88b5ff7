package org.pulsearray.editor.canvas;

import java.util.List;
import java.util.Set;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.canvas.Scene.Mark;
import org.pulsearray.plot.Palette;
import org.pulsearray.solver.api.Vector3;

/** The elements: as wires with a normal where those can be seen, and as markers otherwise. */
final class ElementPainter {
    /** A marker smaller than this has no room for an outline or a cross. */
    private static final double DETAILED = 3;
    /** More guide lines than this would hide the array. */
    private static final int MOST_GUIDES = 300;

    private final Scene scene;
    private final Camera camera;
    private final PixelBuffer raster;
    private final Palette palette;
    private final int outline;
    private final int faded;

    ElementPainter(Scene scene, PixelBuffer raster, Palette palette) {
        this.scene = scene;
        this.camera = scene.camera();
        this.raster = raster;
        this.palette = palette;
        outline = Palette.mix(palette.text(), palette.background(), 0.25);
        faded = Palette.mix(palette.axis(), palette.background(), 0.15);
    }

    /** Lines from the elements down to the grid, which show their height in the 3D view. */
    void paintStalks(CoordinatePlane plane) {
        if (scene.marks().size() <= MOST_GUIDES) {
            double floor = plane.normal.of(scene.box().least());
            for (Mark mark : scene.marks()) {
                guide(mark, plane.normal.with(mark.element().position(), floor), 1.5);
            }
        }
    }

    /** Lines from the elements that overrides have moved to their sites in the layout. */
    void paintTethers() {
        List<Mark> moved = scene.marks().stream()
                .filter(mark ->
                        !mark.element().position().equals(mark.element().site().position()))
                .toList();
        if (moved.size() <= MOST_GUIDES) {
            moved.forEach(mark -> guide(mark, mark.element().site().position(), Math.min(3, scene.radius())));
        }
    }

    void paint(ColourScale colours, Set<String> selected) {
        int halo = Palette.mix(palette.accent(), palette.background(), 0.8);
        for (Mark mark : scene.marks()) {
            if (selected.contains(mark.element().site().name())) {
                if (scene.showsWires()) {
                    wires(mark, 10, palette.accent());
                    wires(mark, 7, halo);
                } else {
                    raster.disc(
                            mark.x(),
                            mark.y(),
                            scene.radius() + (scene.radius() < DETAILED ? 1.5 : 4),
                            palette.accent());
                }
            }
        }
        for (Mark mark : scene.marks()) {
            if (scene.showsWires()) {
                shape(mark, colours.colour(mark.element()));
            } else {
                marker(
                        mark,
                        colours.colour(mark.element()),
                        selected.contains(mark.element().site().name()));
            }
        }
    }

    private void marker(Mark mark, int colour, boolean selected) {
        double radius = scene.radius();
        boolean off = mark.element().off();
        if (radius < DETAILED) {
            int fill = off ? palette.grid() : colour;
            // Among packed markers the halos are hidden, so the selection tints them too.
            raster.disc(mark.x(), mark.y(), radius, selected ? Palette.mix(fill, palette.accent(), 0.6) : fill);
            return;
        }
        if (selected) {
            raster.disc(mark.x(), mark.y(), radius + 1.5, palette.background());
        }
        raster.disc(mark.x(), mark.y(), radius, off ? faded : Palette.mix(colour, outline, 0.65));
        raster.disc(mark.x(), mark.y(), radius - 1, off ? palette.background() : colour);
        if (off) {
            cross(mark, 0.6 * radius);
        }
    }

    private void shape(Mark mark, int colour) {
        if (mark.element().off()) {
            wires(mark, 1, faded);
            cross(mark, Math.min(5, 0.5 * scene.reach()));
            return;
        }
        normal(mark);
        double thickness = Math.clamp(scene.reach() / 3, 2, 3);
        wires(mark, thickness + 1.2, Palette.mix(colour, outline, 0.65));
        wires(mark, thickness, colour);
    }

    private void wires(Mark mark, double thickness, int colour) {
        Placement element = mark.element();
        List<Vector3> vertices = element.outline().vertices();
        Vector3 from = scene.corner(element, vertices.getFirst());
        for (int i = 1; i < vertices.size(); i++) {
            Vector3 to = scene.corner(element, vertices.get(i));
            // Of a small loop with hundreds of sides, most corners fall on the same pixel.
            if (i == vertices.size() - 1 || to.minus(from).length() * camera.scale() >= 2) {
                raster.line(camera.x(from), camera.y(from), camera.x(to), camera.y(to), thickness, colour);
                from = to;
            }
        }
    }

    /** An arrow; a dot if it points at the viewer, and a cross if it points away. */
    private void normal(Mark mark) {
        Vector3 normal = mark.element().frame().normal();
        double whole = 1.3 * scene.reach() + 5;
        double dx = whole * normal.dot(camera.right());
        double dy = -whole * normal.dot(camera.up());
        double length = Math.sqrt(dx * dx + dy * dy);
        if (length >= 3) {
            double x = mark.x() + dx;
            double y = mark.y() + dy;
            double head = Math.min(0.25, 8 / length);
            raster.line(mark.x(), mark.y(), x, y, 1, palette.mutedText());
            raster.line(x, y, x - head * (dx + 0.5 * dy), y - head * (dy - 0.5 * dx), 1, palette.mutedText());
            raster.line(x, y, x - head * (dx - 0.5 * dy), y - head * (dy + 0.5 * dx), 1, palette.mutedText());
        } else if (normal.dot(camera.toward()) > 0) {
            raster.disc(mark.x(), mark.y(), 1.8, palette.mutedText());
        } else {
            cross(mark, 2);
        }
    }

    private void cross(Mark mark, double arm) {
        raster.line(mark.x() - arm, mark.y() - arm, mark.x() + arm, mark.y() + arm, 1.2, faded);
        raster.line(mark.x() - arm, mark.y() + arm, mark.x() + arm, mark.y() - arm, 1.2, faded);
    }

    private void guide(Mark mark, Vector3 end, double dot) {
        int colour = Palette.mix(palette.grid(), palette.axis(), 0.6);
        if (Math.hypot(camera.x(end) - mark.x(), camera.y(end) - mark.y()) > 1) {
            raster.line(mark.x(), mark.y(), camera.x(end), camera.y(end), 1, colour);
            raster.disc(camera.x(end), camera.y(end), dot, colour);
        }
    }
}
