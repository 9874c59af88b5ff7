package org.pulsearray.results;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelPackage.Literals;

/** Tells whether two designs are one problem for one solver. */
public final class DesignPhysics {
    /** What a solver never sees. Whatever the metamodel gains counts as physics until it is listed here. */
    private static final Set<EStructuralFeature> IGNORED = Set.of(
            Literals.PART__COMMENTS,
            Literals.DESIGN__NAME,
            Literals.DESIGN__NOTES,
            Literals.DESIGN__OBSERVATION,
            Literals.DESIGN__STUDIES);

    private DesignPhysics() {}

    public static boolean equal(Design one, Design other) {
        return one == other || new PhysicsEquality().equals(one, other);
    }

    private static final class PhysicsEquality extends EcoreUtil.EqualityHelper {
        private static final long serialVersionUID = 1;

        @Override
        @NonNullByDefault({})
        protected boolean haveEqualFeature(EObject one, EObject other, EStructuralFeature feature) {
            return IGNORED.contains(feature) || super.haveEqualFeature(one, other, feature);
        }
    }
}
