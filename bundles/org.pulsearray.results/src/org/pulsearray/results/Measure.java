package org.pulsearray.results;

/** A quantity that has a value in every direction. */
public enum Measure {
    DIRECTIVITY("Directivity", "dB"),
    FIDELITY("Directional fidelity", ""),
    EFFECTIVE_DIRECTIVITY("Effective directivity", "dB"),
    PEAK_FIELD("Peak field", "dBV/m"),
    EYE_OPENING("Eye opening", ""),
    /** NaN where the incident energy is not known. */
    REALISED_GAIN("Realised gain", "dB");

    private final String label;
    private final String unit;

    Measure(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** Whether it takes a waveform for each direction, which is far slower than a solver's pattern. */
    boolean needsWaveforms() {
        return this == PEAK_FIELD || this == EYE_OPENING;
    }
}
