package org.pulsearray.design.response;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsearray.model.Excitation;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModulatedPulse;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.Table;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.tables.NetworkSamples;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.solver.api.Pulse;

/** Chooses a pulse that lies within the band of a design's imported tables. */
public final class FittingPulse {
    private static final double POWER = 12;
    /** The rise time times the bandwidth that leaves about 1e-4 of the spectrum's peak at the band's edges. */
    private static final double RISE = 12.2 / Math.PI;
    /** After so many rise times the envelope is below 1e-4. */
    private static final double LENGTH = 3;

    private final double lowest;
    private final double highest;

    private FittingPulse(double lowest, double highest) {
        this.lowest = lowest;
        this.highest = highest;
    }

    /** Empty if there is no table, or if the tables have no band in common. This is quick. */
    public static Optional<FittingPulse> of(List<Table> tables) {
        double lowest = 0;
        double highest = Double.POSITIVE_INFINITY;
        for (Table table : tables) {
            double[] frequencies = table instanceof PatternTable
                    ? FarFieldSamples.frequenciesOf(table.getData())
                    : passed(NetworkSamples.unpack(table.getData()));
            lowest = Math.max(lowest, frequencies[0]);
            highest = Math.min(highest, frequencies[frequencies.length - 1]);
        }
        return tables.isEmpty() || highest <= lowest
                ? Optional.empty()
                : Optional.of(new FittingPulse(lowest, highest));
    }

    /** Whether so much of another pulse lies outside the band that the design would get a warning. */
    public boolean isNeededFor(Pulse other) {
        return 1 - TableChecks.shareInside(other, lowest, highest) > TableChecks.OUTSIDE;
    }

    public ModulatedPulse pulse() {
        ModulatedPulse pulse = ModelFactory.eINSTANCE.createModulatedPulse();
        pulse.setFrequency(rounded((lowest + highest) / 2, 3 + (int) Math.log10(highest / (highest - lowest))));
        pulse.setPower(POWER);
        pulse.setRise(rise());
        return pulse;
    }

    /** In seconds: long enough that the pulses of a train do not overlap. */
    public double period() {
        return rounded(LENGTH * rise(), 2);
    }

    public void applyTo(Excitation excitation) {
        excitation.setPulse(pulse());
        excitation.setPeriod(period());
    }

    /** Such as "modulated at 6.5 GHz, rising in 550 ps". */
    public String name() {
        return "modulated at " + Quantity.FREQUENCY.format(pulse().getFrequency()) + ", rising in "
                + Quantity.TIME.format(rise());
    }

    /** A sentence for the user. */
    public String describe() {
        return "To fit the band of " + Quantity.FREQUENCY.display(lowest, 4) + " to "
                + Quantity.FREQUENCY.display(highest, 4) + ", the pulse is " + name() + ".";
    }

    /** The frequencies at which S21 is within 20 dB of its greatest, so that no pulse is put in a stop band. */
    private static double[] passed(NetworkSamples network) {
        float[] transfer = network.transfer();
        double[] sizes = new double[transfer.length / 2];
        Arrays.setAll(sizes, k -> Math.hypot(transfer[2 * k], transfer[2 * k + 1]));
        double greatest = DoubleStream.of(sizes).max().orElseThrow();
        return IntStream.range(0, sizes.length)
                .filter(k -> sizes[k] >= greatest / 10)
                .mapToDouble(k -> network.frequencies()[k])
                .toArray();
    }

    private double rise() {
        return rounded(RISE / (highest - lowest), 2);
    }

    private static double rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }
}
