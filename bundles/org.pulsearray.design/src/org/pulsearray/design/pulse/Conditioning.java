package org.pulsearray.design.pulse;

import java.util.List;
import java.util.Optional;
import org.pulsearray.solver.api.Pulse;

/**
 * What is done to a record to make a pulse of it: the values that were set, and for the others those that the data
 * gave.
 *
 * @param gateStart in the record's time, in seconds; it is time 0 of the pulse
 * @param baseline in the record's unit
 * @param bandLimit in hertz; 0 if there is no pulse to take it from
 * @param noise the standard deviation of a sample, in the record's unit
 * @param height the pulse's peak above the baseline, in the record's unit
 * @param pulse empty if there is none; the remark then says why
 * @param remarks what the user should know, in whole sentences
 */
public record Conditioning(
        double gateStart,
        double gateEnd,
        double baseline,
        double bandLimit,
        double noise,
        double height,
        Optional<Pulse> pulse,
        List<String> remarks) {
    /** The pulse as it would stand in the record, at one of the record's times. */
    public double recorded(double time) {
        return baseline + (pulse.isPresent() ? height * pulse.get().value(time - gateStart) : 0);
    }
}
