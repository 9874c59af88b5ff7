package org.pulsearray.results;

/** A quantity that has a value in every direction. */
public enum Measure {
    DIRECTIVITY("Directivity", "dB"),
    FIDELITY("Directional fidelity", ""),
    EFFECTIVE_DIRECTIVITY("Effective directivity", "dB"),
    PEAK_FIELD("Peak field", "dBV/m"),
    EYE_OPENING("Eye opening", ""),
    /** NaN where the incident energy is not known. */
    REALISED_GAIN("Realised gain", "dB"),
    /** The directivity of one part of the field, at one frequency. */
    CO_POLAR("Co-polar directivity", "dB"),
    CROSS_POLAR("Cross-polar directivity", "dB");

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

    /** Whether pulses have it. */
    public boolean isOfPulses() {
        return this != CO_POLAR && this != CROSS_POLAR;
    }

    /** Whether a steady sinusoid has it. */
    public boolean isOfSinusoids() {
        return this == DIRECTIVITY || this == REALISED_GAIN || !isOfPulses();
    }

    /** Whether it takes a waveform for each direction, which is far slower than a solver's pattern. */
    boolean needsWaveforms() {
        return this == PEAK_FIELD || this == EYE_OPENING;
    }
}
