package org.pulsearray.plot.results;

import java.util.Arrays;
import java.util.List;
import org.pulsearray.plot.ColourMap;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.results.Measure;

/** How each quantity is drawn, the same in every figure. */
final class MeasureStyle {
    private static final double ROUND_LEVEL = 5;

    private MeasureStyle() {}

    static ColourRole ink(Measure measure) {
        return switch (measure) {
            case DIRECTIVITY -> ColourRole.DIRECTIVITY;
            case REALISED_GAIN -> ColourRole.GAIN;
            case FIDELITY -> ColourRole.FIDELITY;
            case EFFECTIVE_DIRECTIVITY -> ColourRole.EFFECTIVE;
            case PEAK_FIELD -> ColourRole.FIELD;
            case EYE_OPENING -> ColourRole.EYE;
            case CO_POLAR -> ColourRole.FIELD;
            case CROSS_POLAR -> ColourRole.CROSS_FIELD;
        };
    }

    static ColourMap colours(Measure measure) {
        return measure.unit().isEmpty() ? ColourMap.MAGMA : ColourMap.VIRIDIS;
    }

    /**
     * From 0 to 1, or for a level a range in dB that ends at a round number above the values.
     *
     * @param tight whether to end as close above them as can be, so that a colour map is used to its end
     */
    static Axis axis(Measure measure, String name, double range, boolean tight, List<double[]> values) {
        if (measure.unit().isEmpty()) {
            return new Axis(name, "", 0, 1);
        }
        double highest = values.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double round = range >= 20 && !tight ? ROUND_LEVEL : range >= 6 ? 1 : 0.1;
        double top = Math.ceil(highest / round + 0.02) * round;
        return new Axis(name, measure.unit(), top - range, top);
    }
}
