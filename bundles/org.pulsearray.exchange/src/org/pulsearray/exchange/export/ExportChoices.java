package org.pulsearray.exchange.export;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pulsearray.model.io.InputException;
import org.pulsearray.solver.api.Direction;

/**
 * What an export needs besides the design. Whatever is empty follows from the design.
 *
 * @param directions of the pattern; else those that the design lists, or its grid
 * @param direction of the waveform; else that of the steering, or the strongest
 * @param frequency of the NEC deck, in hertz
 * @param wireRadius of the NEC deck, in metres
 */
public record ExportChoices(
        Optional<List<Direction>> directions,
        Optional<Direction> direction,
        OptionalDouble frequency,
        OptionalDouble wireRadius) {
    /** A direction from angles in radians that a user typed. */
    public static Direction direction(double theta, double phi) throws InputException {
        if (theta < 0 || theta > Math.PI) {
            throw new InputException("θ is the polar angle from +z, not the elevation. Give one from 0° to 180°.");
        }
        return new Direction(theta, phi);
    }
}
