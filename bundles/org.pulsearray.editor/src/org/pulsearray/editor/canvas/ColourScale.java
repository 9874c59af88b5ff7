package org.pulsearray.editor.canvas;

import java.util.List;
import org.pulsearray.design.Placement;
import org.pulsearray.editor.elements.Rounding;
import org.pulsearray.plot.ColourMap;

/** The colours for the values from the least to the most. */
record ColourScale(Colouring colouring, double least, double most) {

    /** Spans the elements that are on. Weights count from zero, and signed ones have zero in the middle. */
    static ColourScale of(Colouring colouring, List<Placement> elements) {
        var values = elements.stream()
                .filter(element -> !element.off())
                .mapToDouble(colouring::of)
                .summaryStatistics();
        double least = values.getCount() == 0 ? 0 : values.getMin();
        double most = values.getCount() == 0 ? 0 : values.getMax();
        if (colouring == Colouring.DELAY) {
            return new ColourScale(colouring, Rounding.delay(least), Rounding.delay(most));
        }
        if (colouring == Colouring.PHASE) {
            return least == most ? new ColourScale(colouring, most, most) : new ColourScale(colouring, 0, 360);
        }
        if (most - least <= 1e-12 * Math.abs(most)) {
            return new ColourScale(colouring, most, most);
        }
        double largest = Math.max(-least, most);
        return new ColourScale(colouring, least < -1e-12 * largest ? -largest : 0, largest);
    }

    boolean isUniform() {
        return least == most;
    }

    int colour(Placement element) {
        return at(isUniform() ? 0.5 : (colouring.of(element) - least) / (most - least));
    }

    /** The colour a fraction of the way up the scale. */
    int at(double fraction) {
        if (colouring != Colouring.WEIGHT) {
            // Magma's ends would vanish against a dark or a light background.
            return ColourMap.MAGMA.at(0.2 + 0.7 * fraction);
        }
        return (least < 0 && !isUniform() ? ColourMap.DIVERGING : ColourMap.VIRIDIS).at(fraction);
    }
}
