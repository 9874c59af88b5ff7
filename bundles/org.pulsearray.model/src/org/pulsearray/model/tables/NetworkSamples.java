package org.pulsearray.model.tables;

import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;

/**
 * The S21 of a two-port, for the time factor exp(+jωt). The arrays are shared, and must not be changed.
 *
 * @param frequencies in hertz, from 0 up and rising; they need not be evenly spaced
 * @param transfer the real and the imaginary part at each
 */
public record NetworkSamples(double[] frequencies, float[] transfer) {
    private static final double HIGHEST = 1e16;

    /** @throws UnitException if a value is not finite, all are zero, or the sizes do not fit */
    public NetworkSamples {
        if (frequencies.length > Limits.NETWORK_FREQUENCIES) {
            throw new UnitException("A network may have " + Limits.grouped(Limits.NETWORK_FREQUENCIES)
                    + " frequencies, and this one has more. Export it in larger steps.");
        }
        requireRising(frequencies, 0);
        if (transfer.length != 2 * frequencies.length) {
            throw PackedNumbers.damaged();
        }
        requireSignal(transfer);
    }

    public static NetworkSamples unpack(PackedNumbers data) {
        return new NetworkSamples(data.axes(), data.values());
    }

    public PackedNumbers pack() {
        return PackedNumbers.of(frequencies, transfer);
    }

    static void requireRising(double[] frequencies, double least) {
        boolean rising =
                frequencies.length > 0 && frequencies[0] >= least && frequencies[frequencies.length - 1] <= HIGHEST;
        for (int i = 1; i < frequencies.length; i++) {
            rising &= frequencies[i] > frequencies[i - 1];
        }
        if (!rising) {
            throw new UnitException(
                    "The table's frequencies must be positive, each higher than the last. Export it again.");
        }
    }

    static void requireSignal(float[] values) {
        float largest = 0;
        for (float value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        if (!(largest > 0 && Float.isFinite(largest))) {
            throw new UnitException(
                    (largest == 0 ? "Every value of the table is 0." : "A value of the table is not a finite number.")
                            + " Export it again.");
        }
    }
}
