package org.pulsearray.editor.canvas;

import java.util.List;
import java.util.stream.Stream;
import org.pulsearray.design.Placement;

/** What the colours of the elements stand for. */
enum Colouring {
    /** The taper times the element's own weight. */
    WEIGHT("Weight"),
    /** The steering delay plus the element's own. */
    DELAY("Delay"),
    /** The steering phase plus the element's own, from 0° to 360°. */
    PHASE("Phase");

    final String label;

    Colouring(String label) {
        this.label = label;
    }

    /** The first in which the elements differ. */
    static Colouring mostTelling(List<Placement> elements) {
        return Stream.of(values())
                .filter(colouring -> !ColourScale.of(colouring, elements).isUniform())
                .findFirst()
                .orElse(WEIGHT);
    }

    double of(Placement element) {
        return switch (this) {
            case WEIGHT -> element.weight();
            case DELAY -> element.delay();
            case PHASE -> element.phaseDegrees();
        };
    }
}
