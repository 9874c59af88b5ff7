package org.pulsearray.model.validation;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.pulsearray.model.Design;
import org.pulsearray.model.ElementOverride;
import org.pulsearray.model.SolverChoice;
import org.pulsearray.model.Study;
import org.pulsearray.model.units.UnitException;

/** What messages call the parts of a project. */
public final class PartNames {
    private PartNames() {}

    /** A name of the metamodel in words: "rowSpacing" becomes "row spacing". */
    public static String words(ENamedElement element) {
        return element.getName().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    /** Such as: design "Broadside", linear layout. */
    public static String place(EObject part) {
        EObject owner = part.eContainer();
        while (owner != null && !(owner instanceof Design)) {
            owner = owner.eContainer();
        }
        return (owner == null ? "" : name(owner) + ", ") + name(part);
    }

    private static String name(EObject part) {
        return switch (part) {
            case Design design -> "design " + UnitException.quote(design.getName());
            case Study study -> "study " + UnitException.quote(study.getName());
            case ElementOverride override -> "override of site " + override.getSite();
            case SolverChoice _ -> "solver";
            default -> words(part.eClass()) + number(part);
        };
    }

    private static String number(EObject part) {
        EObject owner = part.eContainer();
        return owner != null && owner.eGet(part.eContainingFeature()) instanceof List<?> siblings
                ? " " + (siblings.indexOf(part) + 1)
                : "";
    }
}
