package org.pulsearray.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pulsearray.model.Design;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.ResponseBounds;
import org.pulsearray.solver.api.TransverseField;
import org.pulsearray.solver.api.Vector3;

/** How the fields of elements that are turned differently add up in the steered direction, when they arrive in step. */
final class Polarities {
    private static final int MOST_PASSES = 20;

    /** A projection below this share of the largest is the rounding of a null. */
    private static final double NULL = 1e-9;

    private Polarities() {}

    /** The field of each element in the beam, at the steering frequency, with no weight, delay or phase. */
    static List<TransverseField> fields(Design design, List<Placement> elements) {
        Direction beam = Directions.of(design.getSteering());
        ElementResponse response = elements.getFirst().response();
        ResponseBounds band = response.bounds();
        double omega = Math.clamp(
                2 * Math.PI * Beamformer.frequency(design).orElse(0), band.lowestOmega(), band.highestOmega());
        var known = new HashMap<Frame, TransverseField>();
        return elements.stream()
                .map(element -> known.computeIfAbsent(
                        element.frame(),
                        frame -> new ArrayElement("", frame.pose(Vector3.ZERO), response, Feed.of(1, 0))
                                .potential(beam, omega)))
                .toList();
    }

    static boolean areTurnedAlike(List<Placement> elements) {
        return elements.stream()
                .allMatch(element -> element.frame().equals(elements.getFirst().frame()));
    }

    /**
     * Reverses each element whose field opposes the sum. The sum starts as the strongest field, and grows with every
     * pass. The reference element is never reversed, so that the beam's fidelity is not that of an inverted pulse.
     */
    static List<Placement> matched(Design design, List<Placement> elements) {
        OptionalInt reference = Placements.reference(design, elements);
        if (reference.isEmpty() || areTurnedAlike(elements)) {
            return elements;
        }
        List<TransverseField> fields;
        try {
            fields = fields(design, elements);
        } catch (UnitException _) {
            // The design's check reports a damaged table, and the array is drawn all the same.
            return elements;
        }
        int[] on = IntStream.range(0, elements.size())
                .filter(i -> !elements.get(i).off())
                .toArray();
        TransverseField strongest = Arrays.stream(on)
                .mapToObj(fields::get)
                .max(Comparator.comparingDouble(TransverseField::magnitude))
                .orElseThrow();
        TransverseField sum = strongest;
        var reversed = new BitSet();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            TransverseField aim = sum;
            sum = TransverseField.ZERO;
            for (int i : on) {
                reversed.set(i, product(fields.get(i), aim).real() < -NULL * strongest.magnitude() * aim.magnitude());
                sum = sum.plus(fields.get(i).times(new Phasor(reversed.get(i) ? -1 : 1, 0)));
            }
            if (sum.equals(aim)) {
                break;
            }
        }
        var matched = new ArrayList<>(elements);
        for (int i : on) {
            Channel old = elements.get(i).channel();
            boolean reverse = reversed.get(i) != reversed.get(reference.getAsInt());
            matched.set(i, elements.get(i).with(new Channel(old.subarray(), old.delay(), old.phase(), reverse, false)));
        }
        return matched;
    }

    /** a · b*. */
    static Phasor product(TransverseField a, TransverseField b) {
        return a.theta()
                .times(new Phasor(b.theta().real(), -b.theta().imaginary()))
                .plus(a.phi().times(new Phasor(b.phi().real(), -b.phi().imaginary())));
    }
}
