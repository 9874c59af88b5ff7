package org.pulsearray.editor.elements;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsearray.design.Placement;
import org.pulsearray.model.Design;
import org.pulsearray.model.Steering;
import org.pulsearray.model.SteeringMethod;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.session.Document;

/** Gives the selected elements their parts in the beamformer. Each edit is one undo step, and says what it did. */
public final class BeamformerEdits {
    private static final int LETTERS = 26;

    private BeamformerEdits() {}

    /** Puts them on a delay line of their own, and makes the steering hybrid if it is not. */
    public static String group(Document document) {
        Design design = document.design();
        Steering steering = design.getSteering();
        if (steering == null) {
            throw new UnitException("Subarrays share the steering's delay lines, and this design has no steering."
                    + " Add one under Steering in the Project tree.");
        }
        List<Placement> members = ElementEdits.selected(document);
        String name = freeName(document.placements());
        SteeringMethod before = steering.getMethod();
        int count = document.placements().size();
        document.edit("Group as Subarray", () -> {
            ElementWriter.write(
                    design,
                    members,
                    members.stream()
                            .map(member -> ElementState.of(member).withSubarray(name))
                            .toList());
            if (before != SteeringMethod.HYBRID) {
                // The other elements keep what they had: a delay line each, or one for them all.
                steering.setMethod(SteeringMethod.HYBRID);
                steering.setSubarraySize(before == SteeringMethod.DELAY ? 1 : count);
                steering.unsetSubarrayRows();
            }
        });
        return "Subarray " + name + " has " + ElementEdits.count(members.size()) + "."
                + (before == SteeringMethod.HYBRID ? "" : " The steering is now hybrid.");
    }

    /** Puts them back in their blocks of the layout. */
    public static void ungroup(Document document) {
        ElementEdits.change(document, "Ungroup", state -> state.withSubarray(""));
    }

    /** Makes the first of them the reference element. */
    public static String chooseReference(Document document) {
        Placement element = ElementEdits.selected(document).getFirst();
        if (element.off()) {
            throw new UnitException("An element that is off cannot be the reference. Choose one that is on.");
        }
        document.edit(
                "Choose Reference Element",
                () -> document.design().setReferenceSite(element.site().name()));
        return "The fidelity now compares with element " + element.site().name() + ".";
    }

    /** A, B, … Z, A2, B2, …; the layout's blocks have numbers. */
    private static String freeName(List<Placement> elements) {
        Set<String> taken =
                elements.stream().map(element -> element.own().subarray()).collect(Collectors.toSet());
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(i ->
                        Character.toString('A' + i % LETTERS) + (i < LETTERS ? "" : Integer.toString(i / LETTERS + 1)))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
