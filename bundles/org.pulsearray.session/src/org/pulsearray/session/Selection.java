package org.pulsearray.session;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.pulsearray.model.Design;

/**
 * The one selection that tree, canvas, table and forms share.
 *
 * @param design the design being shown
 * @param part the design, or a part of it
 * @param sites the selected elements, by the names of their sites, in the order they were picked
 * @param place the feature of the design that holds the part, or that is selected though it holds no single part
 */
public record Selection(Design design, EObject part, Set<String> sites, Optional<EReference> place) {
    public Selection {
        sites = Collections.unmodifiableSet(new LinkedHashSet<>(sites));
    }

    public Selection(Design design, EObject part, Set<String> sites) {
        this(design, part, sites, childOf(design, part).map(EObject::eContainmentFeature));
    }

    /** A design, or any part of one, with no elements. */
    public static Selection of(EObject part) {
        EObject owner = part;
        while (!(owner instanceof Design design)) {
            owner = owner.eContainer();
        }
        return new Selection(design, part, Set.of());
    }

    /** The part that a feature of a design holds; the feature alone, if it is empty or a list. */
    public static Selection of(Design design, EReference place) {
        return new Selection(
                design, design.eGet(place) instanceof EObject part ? part : design, Set.of(), Optional.of(place));
    }

    /** Elements of a design; its layout, if there are none. */
    public static Selection ofSites(Design design, Set<String> sites) {
        return new Selection(design, design.getLayout(), sites);
    }

    /** The child of the design that is, or holds, the selected part. */
    public Optional<EObject> child() {
        return childOf(design, part);
    }

    private static Optional<EObject> childOf(Design design, EObject part) {
        EObject child = part;
        while (child != null && child.eContainer() != design) {
            child = child.eContainer();
        }
        return Optional.ofNullable(child);
    }
}
