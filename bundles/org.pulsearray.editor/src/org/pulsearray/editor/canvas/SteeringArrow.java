package org.pulsearray.editor.canvas;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.pulsearray.design.Directions;
import org.pulsearray.model.Design;
import org.pulsearray.model.Steering;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.plot.Palette;
import org.pulsearray.solver.api.Vector3;

/**
 * The steering direction, as an arrow from the middle of the array whose tip lies on a sphere. It keeps its size and
 * stays in sight at any zoom. A design with no steering has a faint one at broadside, to be dragged.
 */
public final class SteeringArrow {
    private static final double HANDLE = 8;

    private final Camera camera;
    private final Optional<Steering> steering;
    private final Vector3 direction;
    private final double length;
    private final double x;
    private final double y;

    SteeringArrow(Design design, Camera camera, Vector3 foot, Vector3 broadside) {
        this.camera = camera;
        steering = Optional.ofNullable(design.getSteering());
        direction = beam(design).orElse(broadside);
        Rectangle area = camera.area();
        length = Math.clamp(0.36 * Math.min(area.width, area.height), 1, 180);
        double room = Math.min(length + HANDLE, Math.min(area.width, area.height) / 2.0);
        x = Math.clamp(camera.x(foot), area.x + room, area.x + area.width - room);
        y = Math.clamp(camera.y(foot), area.y + room, area.y + area.height - room);
    }

    static Optional<Vector3> beam(Design design) {
        return Optional.ofNullable(design.getSteering())
                .map(steering -> Directions.of(steering).unit());
    }

    /** Where on the canvas the tip is when the arrow points in a unit direction. */
    public double x(Vector3 pointing) {
        return x + length * pointing.dot(camera.right());
    }

    public double y(Vector3 pointing) {
        return y - length * pointing.dot(camera.up());
    }

    boolean isTipAt(double px, double py) {
        return Math.hypot(px - x(direction), py - y(direction)) <= HANDLE + 2;
    }

    /** How far a place on the canvas is from the foot, in lengths of the arrow. */
    double radiusAt(double px, double py) {
        return Math.hypot(px - x, py - y) / length;
    }

    /** Whether the arrow lies in the plane of the screen. */
    boolean isLevel() {
        return Math.abs(direction.dot(camera.toward())) < 1e-9;
    }

    /** The direction whose tip is nearest to a place: in the plane of the screen, or on the arrow's side of it. */
    Vector3 aimedAt(double px, double py, boolean level) {
        Vector3 seen = camera.right().times((px - x) / length).plus(camera.up().times((y - py) / length));
        if (seen.length() >= 1 || level && seen.length() > 0) {
            return seen.unit();
        }
        return seen.plus(camera.toward().times((pointsAway() ? -1 : 1) * Math.sqrt(1 - seen.dot(seen))));
    }

    /** @param active whether the pointer is on the tip or drags it */
    void paint(OverlayPen pen, Palette palette, boolean active) {
        int colour = active ? palette.accent() : steering.isPresent() ? palette.text() : palette.axis();
        paintLabel(pen, active ? palette.accent() : palette.text(), palette.background());
        double tipX = x(direction);
        double tipY = y(direction);
        if (active) {
            pen.gc().setLineStyle(SWT.LINE_DOT);
            pen.circle(x, y, length, 1, palette.accent());
            pen.gc().setLineStyle(SWT.LINE_SOLID);
        }
        double seen = Math.hypot(tipX - x, tipY - y);
        if (seen > 2 * HANDLE) {
            double shaft = 1 - HANDLE / seen;
            // The casing keeps the arrow clear over elements of its own brightness.
            pen.line(x, y, x + (tipX - x) * shaft, y + (tipY - y) * shaft, 5, palette.background());
            pen.arrow(x, y, x + (tipX - x) * shaft, y + (tipY - y) * shaft, colour);
        }
        pen.circle(tipX, tipY, HANDLE - 1, 4, palette.background());
        pen.circle(tipX, tipY, HANDLE - 1, 2, colour);
        if (pointsAway()) {
            pen.line(tipX - 4, tipY - 4, tipX + 4, tipY + 4, 2, colour);
            pen.line(tipX - 4, tipY + 4, tipX + 4, tipY - 4, 2, colour);
        } else if (!isLevel()) {
            pen.disc(tipX, tipY, 2, colour);
        }
    }

    /** The angles stand in a corner, where they hide no elements. */
    private void paintLabel(OverlayPen pen, int colour, int background) {
        String label = steering.map(to -> "Beam  θ " + Quantity.ANGLE.display(to.getTheta(), 5) + "  φ "
                        + Quantity.ANGLE.display(to.getPhi(), 5))
                .orElse("Not steered");
        Rectangle area = camera.area();
        pen.tag(label, area.x + area.width - pen.width(label) - 7, area.y + 4, colour, background);
    }

    private boolean pointsAway() {
        return !isLevel() && direction.dot(camera.toward()) < 0;
    }
}
