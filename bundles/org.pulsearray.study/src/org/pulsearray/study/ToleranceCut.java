package org.pulsearray.study;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.pulsearray.solver.api.Direction;

/**
 * A circle of directions through the nominal peak, sampled every degree and finer about a narrow beam.
 *
 * @param cone whether φ runs at a fixed θ; otherwise θ runs at a fixed φ, and is negative on the far side
 * @param fixed the other angle, in degrees
 * @param angles ascending, in degrees
 */
public record ToleranceCut(boolean cone, double fixed, double[] angles) {
    /** Nearer than this to a pole, in degrees, a cone is too small to show anything. */
    private static final double POLAR_CAP = 5;

    private static final int FINE_STEPS = 32;

    /** The great circle, and the cone or else a second great circle. The step is in degrees. */
    static List<ToleranceCut> through(Direction peak, double fineStep) {
        // A few decimals are enough to stay on the beam, and make a peak at 89.99999° one at 90°.
        double grains = 1000 / Math.min(1, Math.pow(10, Math.ceil(Math.log10(fineStep))));
        double theta = Math.rint(Math.toDegrees(peak.theta()) * grains) / grains;
        double phi = Math.rint(Math.toDegrees(peak.phi()) * grains) / grains % 360;
        ToleranceCut circle = new ToleranceCut(false, phi, angles(-180, theta, fineStep));
        return Math.min(theta, 180 - theta) < POLAR_CAP
                ? List.of(circle, new ToleranceCut(false, (phi + 90) % 360, circle.angles))
                : List.of(circle, new ToleranceCut(true, theta, angles(0, phi, fineStep)));
    }

    private static double[] angles(int first, double beam, double fineStep) {
        var angles = new TreeSet<Double>();
        for (int degree = first; degree <= first + 360; degree++) {
            angles.add((double) degree);
        }
        int reach = fineStep < 1 ? FINE_STEPS : 0;
        for (int i = -reach; i <= reach; i++) {
            double turned = beam + i * fineStep - first;
            angles.add(Math.rint(1e6 * (first + turned - 360 * Math.floor(turned / 360))) / 1e6 + 0.0);
        }
        return angles.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** θ of a point, from 0° to 180°. */
    public double theta(int point) {
        return cone ? fixed : Math.abs(angles[point]);
    }

    /** φ of a point, from 0° to 360°. */
    public double phi(int point) {
        return cone ? angles[point] : (fixed + (angles[point] < 0 ? 180 : 0)) % 360;
    }

    List<Direction> directions() {
        var directions = new ArrayList<Direction>();
        for (int i = 0; i < angles.length; i++) {
            directions.add(Direction.ofDegrees(theta(i), phi(i)));
        }
        return directions;
    }
}
