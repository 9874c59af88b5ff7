package org.pulsearray.design.response;

import java.util.OptionalDouble;
import org.pulsearray.model.CosineElement;
import org.pulsearray.model.EmbeddedElement;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.IsotropicElement;
import org.pulsearray.model.PatternElement;
import org.pulsearray.model.validation.Kinds;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Vector3;

/** The responses of the elements that are given by patterns. */
public final class PatternResponses {
    private PatternResponses() {}

    public static ElementResponse of(PatternElement element) {
        return switch (element) {
            case IsotropicElement ideal -> new IdealResponse(ideal.getLength(), OptionalDouble.empty());
            case CosineElement ideal -> new IdealResponse(ideal.getLength(), OptionalDouble.of(ideal.getExponent()));
            case ImportedElement imported -> TabulatedResponse.of(imported.getTable());
            default -> throw Kinds.unknown(element);
        };
    }

    /**
     * A pattern that refers to the array's origin is referred to the element's position, where the solver's position
     * factor undoes that again.
     */
    public static TabulatedResponse of(EmbeddedElement element, int port, Vector3 position) {
        Vector3 offset =
                switch (element.getPhaseReference()) {
                    case ORIGIN -> position;
                    case ELEMENT -> Vector3.ZERO;
                };
        return TabulatedResponse.of(
                element.getPorts().get(port).getTable(),
                element.getPorts().getFirst().getTable(),
                offset);
    }
}
