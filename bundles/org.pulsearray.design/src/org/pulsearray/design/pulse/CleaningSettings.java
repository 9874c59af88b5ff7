package org.pulsearray.design.pulse;

import java.util.OptionalDouble;
import org.pulsearray.model.SampledPulse;

/** The gate, baseline and band limit that a user has set for a record. What is empty is taken from the data. */
public record CleaningSettings(
        OptionalDouble gateStart, OptionalDouble gateEnd, OptionalDouble baseline, OptionalDouble bandLimit) {
    static CleaningSettings of(SampledPulse shape) {
        return new CleaningSettings(
                given(shape.isSetGateStart(), shape.getGateStart()),
                given(shape.isSetGateEnd(), shape.getGateEnd()),
                given(shape.isSetBaseline(), shape.getBaseline()),
                given(shape.isSetBandLimit(), shape.getBandLimit()));
    }

    /** Sets the values that are present. */
    public void applyTo(SampledPulse shape) {
        gateStart.ifPresent(shape::setGateStart);
        gateEnd.ifPresent(shape::setGateEnd);
        baseline.ifPresent(shape::setBaseline);
        bandLimit.ifPresent(shape::setBandLimit);
    }

    private static OptionalDouble given(boolean set, double value) {
        return set ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
