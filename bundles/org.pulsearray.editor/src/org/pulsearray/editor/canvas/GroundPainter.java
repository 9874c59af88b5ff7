package org.pulsearray.editor.canvas;

import java.util.List;
import org.eclipse.swt.graphics.Rectangle;
import org.pulsearray.editor.elements.Bounds;
import org.pulsearray.plot.Palette;
import org.pulsearray.solver.api.Vector3;

/** The ground plane at z = 0: a hatched patch under the array, or a line across the view where it is seen edge-on. */
final class GroundPainter {
    /** Seen flatter than this, the patch would be a sliver. */
    private static final double EDGE_ON = 0.03;
    /** In points. */
    private static final double HATCH = 9;

    private static final double MARGIN = 28;
    private static final int MOST_LINES = 400;

    private final Camera camera;
    private final Bounds array;
    private final int edge;
    private final int hatch;

    GroundPainter(Scene scene, Palette palette) {
        camera = scene.camera();
        array = scene.box();
        edge = Palette.mix(palette.mutedText(), palette.background(), 0.15);
        hatch = Palette.mix(palette.mutedText(), palette.background(), 0.7);
    }

    void paint(PixelBuffer raster) {
        if (Math.abs(camera.toward().z()) < EDGE_ON) {
            paintEdgeOn(raster);
        } else {
            paintPatch(raster);
        }
    }

    private void paintEdgeOn(PixelBuffer raster) {
        Rectangle area = camera.area();
        double y = camera.y(new Vector3(camera.focus().x(), camera.focus().y(), 0));
        for (double x = area.x; x < area.x + area.width + HATCH; x += HATCH) {
            raster.line(x, y, x - HATCH, y + HATCH, 1, hatch);
        }
        raster.line(area.x, y, area.x + area.width, y, 2, edge);
    }

    private void paintPatch(PixelBuffer raster) {
        double margin = MARGIN / camera.scale();
        var corner = new Vector3(array.least().x() - margin, array.least().y() - margin, 0);
        double width = array.size().x() + 2 * margin;
        double depth = array.size().y() + 2 * margin;
        double gap = Math.max(1.5 * HATCH / camera.scale(), (width + depth) / MOST_LINES);
        for (double along = gap; along < width + depth; along += gap) {
            line(
                    raster,
                    corner.plus(new Vector3(Math.min(along, width), Math.max(0, along - width), 0)),
                    corner.plus(new Vector3(Math.max(0, along - depth), Math.min(along, depth), 0)),
                    1,
                    hatch);
        }
        List<Vector3> corners = List.of(
                corner,
                corner.plus(Vector3.X.times(width)),
                corner.plus(new Vector3(width, depth, 0)),
                corner.plus(Vector3.Y.times(depth)));
        for (int i = 0; i < corners.size(); i++) {
            line(raster, corners.get(i), corners.get((i + 1) % corners.size()), 1.5, edge);
        }
    }

    private void line(PixelBuffer raster, Vector3 from, Vector3 to, double thickness, int colour) {
        raster.line(camera.x(from), camera.y(from), camera.x(to), camera.y(to), thickness, colour);
    }
}
