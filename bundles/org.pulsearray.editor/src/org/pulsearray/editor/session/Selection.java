package org.pulsearray.editor.session;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.pulsearray.model.Design;

/**
 * The one selection that tree, canvas, table and forms share.
 *
 * @param design the design being shown
 * @param part the design, or a part of it
 * @param sites the selected elements, by the names of their sites, in the order they were picked
 */
public record Selection(Design design, EObject part, Set<String> sites) {
    public Selection {
        sites = Collections.unmodifiableSet(new LinkedHashSet<>(sites));
    }

    /** A design, or any part of one, with no elements. */
    public static Selection of(EObject part) {
        EObject owner = part;
        while (!(owner instanceof Design design)) {
            owner = owner.eContainer();
        }
        return new Selection(design, part, Set.of());
    }

    /** Elements of a design; its layout, if there are none. */
    public static Selection ofSites(Design design, Set<String> sites) {
        return new Selection(design, design.getLayout(), sites);
    }
}
