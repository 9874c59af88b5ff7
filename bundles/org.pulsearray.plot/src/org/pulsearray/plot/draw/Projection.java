package org.pulsearray.plot.draw;

import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Vector3;

/** A parallel projection, with z upright. */
record Projection(Vector3 right, Vector3 down, Vector3 towards, double centreX, double centreY, double scale) {
    /** @param scale the pixels of a unit length */
    static Projection of(Viewpoint view, double centreX, double centreY, double scale) {
        var eye = new Direction(Math.PI / 2 - view.elevation(), view.azimuth());
        return new Projection(eye.phiUnit(), eye.thetaUnit(), eye.unit(), centreX, centreY, scale);
    }

    /** The pixel as x and y, and as z the nearness to the eye, also in pixels. */
    Vector3 project(Vector3 point) {
        return new Vector3(
                centreX + scale * point.dot(right), centreY + scale * point.dot(down), scale * point.dot(towards));
    }
}
