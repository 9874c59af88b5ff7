package org.pulsearray.results.signal;

import java.util.Optional;
import org.pulsearray.design.Trains;
import org.pulsearray.model.Code;
import org.pulsearray.model.Excitation;
import org.pulsearray.model.Modulation;

/**
 * What a coded train sends, as a receiver must know it.
 *
 * @param bits one a slot, with both values among them; shared, and not to be changed
 * @param shift how much later a 1 comes; 0 unless bits are sent by pulse position
 */
public record Message(boolean[] bits, double period, double shift) {
    /** Empty unless the valid excitation sends both 0s and 1s, without which there is no eye. */
    public static Optional<Message> of(Excitation excitation) {
        boolean[] bits = Trains.bits(excitation);
        Code code = excitation.getCode();
        for (boolean bit : bits) {
            if (bit != bits[0]) {
                double shift = code.getModulation() == Modulation.PULSE_POSITION ? code.getShift() : 0;
                return Optional.of(new Message(bits, excitation.getPeriod(), shift));
            }
        }
        return Optional.empty();
    }
}
