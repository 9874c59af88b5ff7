package org.pulsearray.results.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsearray.design.Frame;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.results.metrics.Aperture;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pose;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solver.api.TransverseField;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.WireChain;

/**
 * What counts as co-polar, by Ludwig's third definition: a polarisation along a boresight, carried to every other
 * direction along the great circle that joins the two. The cross-polar part is the rest.
 *
 * @param frame its normal is the boresight
 */
public record Polarisation(Frame frame, State state) {
    /** An element that is this share as strong along an axis as in the beam, 20 dB less, radiates along it. */
    private static final double RADIATES = 0.1;

    /** Straight behind the boresight no great circle is singled out. */
    private static final double BEHIND = 1e-12;

    /** The polarisations that antennas are built for. Each is u cos(tilt) + v sin(tilt) exp(j lead). */
    public enum State {
        ALONG_U(0, 0),
        ALONG_V(90, 0),
        SLANT(45, 0),
        OTHER_SLANT(-45, 0),
        RIGHT_HAND(45, -90),
        LEFT_HAND(45, 90);

        private final double tilt;
        private final double lead;

        State(double tilt, double lead) {
            this.tilt = Math.toRadians(tilt);
            this.lead = Math.toRadians(lead);
        }
    }

    /**
     * The boresight is the elements' common normal, if they are given by a pattern, or else the normal of a planar
     * array. If the elements have a null there, or there is no such normal, it is the beam. The state is the nearest to
     * what is radiated along it.
     *
     * @param inBeam the array's field in the beam
     */
    static Polarisation of(Problem problem, double omega, Direction beam, TransverseField inBeam) {
        ArrayElement element = problem.reference();
        var boresights = new ArrayList<Frame>();
        if (!problem.needs().contains(SolverInfo.Capability.MIXED_ORIENTATIONS)) {
            Pose pose = element.pose();
            if (!(element.response() instanceof WireChain)) {
                boresights.add(new Frame(pose.u(), pose.v(), pose.normal()));
            }
            List<Vector3> axes = Aperture.of(problem).withoutImages().axes();
            if (axes.size() == 2) {
                Vector3 normal = axes.get(0).cross(axes.get(1));
                boresights.add(Frame.of(normal.times(normal.dot(beam.unit()) < 0 ? -1 : 1), 0));
            }
        }
        ArrayElement alone = element.withFeed(Feed.of(1, 0));
        for (Frame boresight : boresights) {
            Direction along = Direction.of(boresight.normal());
            TransverseField field = alone.potential(along, omega);
            if (field.magnitude() > RADIATES * alone.potential(beam, omega).magnitude()) {
                return nearest(boresight, along, field);
            }
        }
        return nearest(Frame.of(beam.unit(), 0), beam, inBeam);
    }

    private static Polarisation nearest(Frame frame, Direction along, TransverseField field) {
        return Stream.of(State.values())
                .map(state -> new Polarisation(frame, state))
                .max(Comparator.comparingDouble(candidate -> candidate.coPolar(along, field)))
                .orElseThrow();
    }

    /** The magnitude of a field's co-polar part. */
    public double coPolar(Direction direction, TransverseField field) {
        return part(direction, field, state.tilt);
    }

    public double crossPolar(Direction direction, TransverseField field) {
        return part(direction, field, state.tilt + Math.PI / 2);
    }

    private double part(Direction direction, TransverseField field, double tilt) {
        Vector3 unit = direction.unit();
        double rise = 1 + unit.dot(frame.normal());
        Vector3 u = rise < BEHIND
                ? frame.u()
                : frame.u()
                        .minus(unit.plus(frame.normal()).times(unit.dot(frame.u()) / rise))
                        .unit();
        return along(u, direction, field)
                .times(Math.cos(tilt))
                .plus(along(unit.cross(u), direction, field).times(Phasor.polar(Math.sin(tilt), -state.lead)))
                .magnitude();
    }

    private static Phasor along(Vector3 axis, Direction direction, TransverseField field) {
        return field.theta()
                .times(axis.dot(direction.thetaUnit()))
                .plus(field.phi().times(axis.dot(direction.phiUnit())));
    }

    /** Such as "linear along x, about the boresight z". */
    public String describe() {
        String kind =
                switch (state) {
                    case RIGHT_HAND -> "right-hand circular";
                    case LEFT_HAND -> "left-hand circular";
                    case ALONG_U, ALONG_V, SLANT, OTHER_SLANT ->
                        "linear along " + name(frame.polar(1, state.tilt)).replaceFirst("^-", "");
                };
        return kind + ", about the boresight " + name(frame.normal());
    }

    private static String name(Vector3 unit) {
        double[] parts = {unit.x(), unit.y(), unit.z()};
        for (int i = 0; i < parts.length; i++) {
            if (Math.abs(parts[i]) > 1 - 1e-9) {
                return (parts[i] < 0 ? "-" : "") + "xyz".charAt(i);
            }
        }
        return Arrays.stream(parts)
                .mapToObj(part -> Quantity.NUMBER.display(Math.rint(1000 * part) / 1000 + 0.0, 3))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
