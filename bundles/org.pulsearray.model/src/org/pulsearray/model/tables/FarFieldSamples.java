package org.pulsearray.model.tables;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Limits;

/**
 * A far field G(θ, φ, f): r E with exp(−jkr) removed, in peak volts for an incident wave of 1 √W peak, with the time
 * factor exp(+jωt). The arrays are shared, and must not be changed.
 *
 * @param frequencies in hertz, above 0 and rising; they need not be evenly spaced
 * @param field Re Gθ, Im Gθ, Re Gφ and Im Gφ of each sample, where {@link #index} says
 */
public record FarFieldSamples(AngleGrid grid, double[] frequencies, float[] field) {
    public static final int PARTS = 4;

    /** The numbers of the grid, which stand before the frequencies. */
    private static final int GRID_NUMBERS = 6;

    /** @throws UnitException if a value is not finite, all are zero, or the sizes do not fit */
    public FarFieldSamples {
        requireRoom(grid.size(), frequencies.length);
        NetworkSamples.requireRising(frequencies, Double.MIN_VALUE);
        if (field.length != PARTS * grid.size() * frequencies.length) {
            throw PackedNumbers.damaged();
        }
        NetworkSamples.requireSignal(field);
    }

    /** @throws UnitException if a table cannot have so many directions and frequencies */
    public static void requireRoom(long directions, long frequencies) {
        if (frequencies > Limits.PATTERN_FREQUENCIES || (double) directions * frequencies > Limits.TABLE_SAMPLES) {
            throw tooLarge();
        }
    }

    /** This takes as long as decompressing the table. */
    public static FarFieldSamples unpack(PackedNumbers data) {
        return new FarFieldSamples(gridOf(data), frequenciesOf(data), data.values());
    }

    /** Quick, for it leaves the field packed. */
    public static AngleGrid gridOf(PackedNumbers data) {
        double[] axes = Arrays.copyOf(data.axes(), GRID_NUMBERS);
        return new AngleGrid(axes[0], axes[1], (int) axes[2], axes[3], axes[4], (int) axes[5]);
    }

    /** Quick, for it leaves the field packed. */
    public static double[] frequenciesOf(PackedNumbers data) {
        double[] frequencies = Arrays.stream(data.axes()).skip(GRID_NUMBERS).toArray();
        NetworkSamples.requireRising(frequencies, Double.MIN_VALUE);
        return frequencies;
    }

    public PackedNumbers pack() {
        DoubleStream angles = DoubleStream.of(
                grid.thetaStart(), grid.thetaStep(), grid.rows(), grid.phiStart(), grid.phiStep(), grid.columns());
        return PackedNumbers.of(
                DoubleStream.concat(angles, DoubleStream.of(frequencies)).toArray(), field);
    }

    /** Where a sample starts in the field. The frequency runs fastest, and then φ. */
    public int index(int row, int column, int frequency) {
        return PARTS * ((row * grid.columns() + column) * frequencies.length + frequency);
    }

    static UnitException tooLarge() {
        return new UnitException(
                "A pattern may have " + Limits.grouped(Limits.PATTERN_FREQUENCIES) + " frequencies and "
                        + Limits.grouped(Limits.TABLE_SAMPLES)
                        + " samples (directions times frequencies), and this one has more."
                        + " Export it in larger steps.");
    }
}
