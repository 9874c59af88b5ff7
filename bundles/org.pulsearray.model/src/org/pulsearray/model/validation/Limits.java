package org.pulsearray.model.validation;

import java.util.Locale;
import org.eclipse.emf.ecore.EReference;
import org.pulsearray.model.ModelPackage;

/** The most that a design may hold. Anything past these is refused before it is built. */
public final class Limits {
    public static final int ELEMENTS = 200_000;
    public static final int PULSES = 4_096;
    public static final int SAMPLES = 20_000_000;
    public static final int DIRECTIONS = 10_000_000;
    public static final int WIRES = 1_000;
    public static final int DESIGNS = 1_000;

    private Limits() {}

    /** The most parts that one list of the model may hold. */
    public static int mostIn(EReference list) {
        if (list == ModelPackage.Literals.PROJECT__DESIGNS) {
            return DESIGNS;
        }
        return list == ModelPackage.Literals.OBSERVATION__DIRECTIONS ? DIRECTIONS : ELEMENTS;
    }

    /** A count as messages write it, such as 200,000. */
    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
