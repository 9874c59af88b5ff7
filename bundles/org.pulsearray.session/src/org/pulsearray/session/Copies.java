package org.pulsearray.session;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.pulsearray.model.Design;

/** Copies designs. EMF's copier is slower, for it maps every part for cross-references, which designs do not have. */
final class Copies {
    private Copies() {}

    static Design of(Design design) {
        return (Design) ofValue(design);
    }

    @SuppressWarnings("unchecked") // EMF keeps every feature of many values in such a list.
    static InternalEList<Object> list(EObject part, EStructuralFeature feature) {
        return (InternalEList<Object>) part.eGet(feature);
    }

    /** Values other than parts are immutable. */
    private static Object ofValue(Object value) {
        if (!(value instanceof EObject part)) {
            return value;
        }
        EObject copy = EcoreUtil.create(part.eClass());
        for (int id = 0; id < part.eClass().getFeatureCount(); id++) {
            EStructuralFeature feature = part.eClass().getEStructuralFeature(id);
            if (!part.eIsSet(feature)) {
                continue;
            }
            switch (part.eGet(feature)) {
                case List<?> _ ->
                    list(part, feature).forEach(item -> list(copy, feature).addUnique(ofValue(item)));
                case null -> copy.eSet(feature, null);
                case Object single -> copy.eSet(feature, ofValue(single));
            }
        }
        return copy;
    }
}
