package org.pulsearray.editor.elements;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pulsearray.design.Frame;
import org.pulsearray.design.OwnFeed;
import org.pulsearray.design.Shapes;
import org.pulsearray.design.Vectors;
import org.pulsearray.model.Adjustment;
import org.pulsearray.model.Design;
import org.pulsearray.model.Dipole;
import org.pulsearray.model.Entry;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Ranges;
import org.pulsearray.solver.api.Vector3;

/** Writes values into list entries and overrides. A value that is out of range throws a {@link UnitException}. */
final class Adjustments {
    private static final double SAME_DIRECTION = 1e-10;

    private Adjustments() {}

    /** An entry of a list with this origin. */
    static Entry entry(Design design, Vector3 origin, ElementState state) {
        Entry entry = ModelFactory.eINSTANCE.createEntry();
        place(entry, Literals.ENTRY__POSITION, state.position().minus(origin));
        orient(design, entry, Shapes.frame(design.getElement()), state.frame());
        drive(entry, state);
        return entry;
    }

    static void place(EObject target, EAttribute attribute, Vector3 vector) {
        set(target, attribute, Vectors.triple(Rounding.of(vector)));
    }

    static void drive(Adjustment target, ElementState state) {
        OwnFeed own = state.own();
        set(target, Literals.ADJUSTMENT__WEIGHT, own.weight() + 0.0);
        set(target, Literals.ADJUSTMENT__DELAY, own.delay() + 0.0);
        set(target, Literals.ADJUSTMENT__PHASE, own.phase() + 0.0);
        set(target, Literals.ADJUSTMENT__OFF, own.off());
        if (!own.subarray().isEmpty()) {
            set(target, Literals.ADJUSTMENT__SUBARRAY, own.subarray());
        } else if (target.getSubarray() != null) {
            target.setSubarray(null);
        }
    }

    /** Stores only what differs from the plain frame, so that the rest goes on following the design's element. */
    static void orient(Design design, Adjustment target, Frame plain, Frame wanted) {
        if (isSame(plain.normal(), wanted.normal())) {
            target.setNormal(null);
        } else {
            place(target, Literals.ADJUSTMENT__NORMAL, wanted.normal());
        }
        Vector3 unrolled = Frame.of(Rounding.of(wanted.normal()), plain.roll()).u();
        if (design.getElement() instanceof Dipole || isSame(unrolled, wanted.u())) {
            target.unsetRoll();
        } else {
            set(target, Literals.ADJUSTMENT__ROLL, Rounding.roll(wanted));
        }
    }

    static void check(EAttribute attribute, Object value) {
        Ranges.objection(attribute, value).ifPresent(message -> {
            throw new UnitException(message);
        });
    }

    private static boolean isSame(Vector3 first, Vector3 second) {
        return first.minus(second).length() < SAME_DIRECTION;
    }

    private static void set(EObject target, EAttribute attribute, Object value) {
        check(attribute, value);
        if (attribute.isUnsettable() || !value.equals(target.eGet(attribute))) {
            target.eSet(attribute, value);
        }
    }
}
