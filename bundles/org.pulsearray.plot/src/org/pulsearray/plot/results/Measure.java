package org.pulsearray.plot.results;

import java.util.Arrays;
import java.util.List;
import org.pulsearray.plot.ColourMap;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Ink;

/** A quantity that has a value in every direction. */
public enum Measure {
    DIRECTIVITY("Directivity", "dB", Ink.DIRECTIVITY),
    FIDELITY("Directional fidelity", "", Ink.FIDELITY),
    EFFECTIVE_DIRECTIVITY("Effective directivity", "dB", Ink.EFFECTIVE),
    PEAK_FIELD("Peak field", "dBV/m", Ink.FIELD),
    EYE_OPENING("Eye opening", "", Ink.EYE);

    private static final double ROUND_LEVEL = 5;

    private final String label;
    private final String unit;
    private final Ink ink;

    Measure(String label, String unit, Ink ink) {
        this.label = label;
        this.unit = unit;
        this.ink = ink;
    }

    /** Quantities of one unit share an axis, and a cut has two. */
    public static boolean fitOneCut(List<Measure> measures) {
        return measures.stream().map(Measure::unit).distinct().count() <= 2;
    }

    public String label() {
        return label;
    }

    String unit() {
        return unit;
    }

    Ink ink() {
        return ink;
    }

    ColourMap colours() {
        return unit.isEmpty() ? ColourMap.MAGMA : ColourMap.VIRIDIS;
    }

    /** Whether it takes a waveform for each direction, which is far slower than a solver's pattern. */
    boolean needsWaveforms() {
        return this == PEAK_FIELD || this == EYE_OPENING;
    }

    /**
     * From 0 to 1, or for a level a range in dB that ends at a round number above the values.
     *
     * @param tight whether to end as close above them as can be, so that a colour map is used to its end
     */
    Axis axis(String name, double range, boolean tight, List<double[]> values) {
        if (unit.isEmpty()) {
            return new Axis(name, unit, 0, 1);
        }
        double highest = values.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double round = range >= 20 && !tight ? ROUND_LEVEL : range >= 6 ? 1 : 0.1;
        double top = Math.ceil(highest / round + 0.02) * round;
        return new Axis(name, unit, top - range, top);
    }
}
