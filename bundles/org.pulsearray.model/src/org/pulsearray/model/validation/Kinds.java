package org.pulsearray.model.validation;

import org.eclipse.emf.ecore.EObject;

/** EMF's interfaces cannot be sealed, so a switch over a part's kinds ends here. {@code KindsTest} tries every kind. */
public final class Kinds {
    private Kinds() {}

    public static IllegalArgumentException unknown(EObject part) {
        return new IllegalArgumentException("No case handles a " + part.eClass().getName());
    }
}
