package org.pulsearray.editor.canvas;

import java.util.List;
import org.pulsearray.design.Placement;

/** What the colours of the elements stand for. */
enum Colouring {
    /** The taper times the element's own weight. */
    WEIGHT("Weight"),
    /** The steering delay plus the element's own. */
    DELAY("Delay");

    final String label;

    Colouring(String label) {
        this.label = label;
    }

    /** The weight, unless only the delays differ. */
    static Colouring mostTelling(List<Placement> elements) {
        return ColourScale.of(WEIGHT, elements).isUniform()
                        && !ColourScale.of(DELAY, elements).isUniform()
                ? DELAY
                : WEIGHT;
    }

    double of(Placement element) {
        return this == WEIGHT ? element.weight() : element.delay();
    }
}
