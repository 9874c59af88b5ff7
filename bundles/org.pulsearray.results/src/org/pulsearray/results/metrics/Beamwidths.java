package org.pulsearray.results.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Vector3;

/** The angles between the half-energy points on either side of the peak. A beam also ends at the horizon. */
final class Beamwidths {
    private static final int BATCH = 4;
    private static final int MOST_REFINEMENTS = 20;
    private static final int HALVINGS = 40;
    private static final double TOLERANCE = 1e-6;

    private final PatternSampler sampler;
    private final Aperture aperture;
    private final PatternSample peak;

    Beamwidths(PatternSampler sampler, Aperture aperture, PatternSample peak) {
        this.sampler = sampler;
        this.aperture = aperture;
        this.peak = peak;
    }

    /**
     * The widths along θ and along φ in radians, on great circles. A line's conical beam is measured across its cone
     * and around it instead, since a great circle leaves the cone. One element and its image are a line too.
     */
    double[] measure(Direction direction) throws SolverException {
        Aperture shape = aperture.withoutImages().dimensions() == 1 ? aperture.withoutImages() : aperture;
        Vector3 axis = shape.axis().times(peak.unit().dot(shape.axis()) < 0 ? -1 : 1);
        Vector3 around = axis.cross(peak.unit());
        if (shape.dimensions() != 1 || around.length() < 1e-9 || excess(sampler.at(axis)) > 0) {
            return new double[] {width(direction.phiUnit()), width(direction.thetaUnit())};
        }
        double across = width(around.unit());
        double along = width(axis);
        boolean acrossIsTheta =
                Math.abs(around.dot(direction.phiUnit())) >= Math.abs(around.dot(direction.thetaUnit()));
        return acrossIsTheta ? new double[] {across, along} : new double[] {along, across};
    }

    /** How far the peak can be turned about an axis, both ways together; a full turn if the energy never halves. */
    private double width(Vector3 axis) throws SolverException {
        double forward = edge(angle -> peak.unit().rotated(axis, angle));
        return forward >= 2 * Math.PI
                ? 2 * Math.PI
                : forward + edge(angle -> peak.unit().rotated(axis, -angle));
    }

    private double edge(DoubleFunction<Vector3> path) throws SolverException {
        double inner = 0;
        double innerExcess = 1;
        while (inner < 2 * Math.PI) {
            var angles = new ArrayList<Double>();
            boolean open = true;
            for (double angle = inner; open && angles.size() < BATCH; ) {
                double next = angle + Math.clamp(angle / 4, aperture.rowStep() / 2, Math.toRadians(5));
                open = aperture.isOpen(path.apply(next));
                angle = open ? next : horizon(path, angle, next);
                angles.add(angle);
            }
            List<PatternSample> samples =
                    sampler.at(angles.stream().map(path::apply).toList());
            for (int i = 0; i < angles.size(); i++) {
                if (excess(samples.get(i)) <= 0) {
                    return crossing(path, inner, innerExcess, angles.get(i), excess(samples.get(i)));
                }
                inner = angles.get(i);
                innerExcess = excess(samples.get(i));
            }
            if (!open) {
                break;
            }
        }
        return inner;
    }

    /** Where a path meets the ground, between an angle above it and one below. */
    private double horizon(DoubleFunction<Vector3> path, double above, double below) {
        double angle = above;
        for (int i = 1; i <= HALVINGS; i++) {
            double next = angle + Math.scalb(below - above, -i);
            angle = aperture.isOpen(path.apply(next)) ? next : angle;
        }
        return angle;
    }

    /** The Illinois form of regula falsi, which needs about five solves. */
    private double crossing(DoubleFunction<Vector3> path, double a, double atA, double b, double atB)
            throws SolverException {
        for (int i = 0; i < MOST_REFINEMENTS && Math.abs(atB) > TOLERANCE; i++) {
            double next = b - atB * (b - a) / (atB - atA);
            double atNext = excess(sampler.at(path.apply(next)));
            if (atNext * atB < 0) {
                a = b;
                atA = atB;
            } else {
                atA /= 2;
            }
            b = next;
            atB = atNext;
        }
        return b;
    }

    /** 1 at the peak, and 0 at half its energy. */
    private double excess(PatternSample sample) {
        return 2 * sample.gain() / peak.gain() - 1;
    }
}
