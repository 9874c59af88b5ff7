package org.pulsearray.tests;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.pulsearray.design.response.TabulatedFilter;
import org.pulsearray.model.Design;
import org.pulsearray.model.Element;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModulatedPulse;
import org.pulsearray.model.NetworkTable;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.tables.ImportedTables;
import org.pulsearray.model.tables.NetworkSamples;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FeedFilter;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.TransverseField;
import org.pulsearray.solver.api.Vector3;

/** Tables of the closed forms that tests/oracle/make_problems.py has too, and of any other. */
public final class ClosedFormTables {
    /** G in a direction, at a frequency in hertz. */
    public interface Gain {
        TransverseField at(Direction direction, double hertz);
    }

    private ClosedFormTables() {}

    /** A dispersive antenna behind 0.8 ns of cable: two crossed currents off its origin, before a reflector. */
    public static TransverseField gain(Direction direction, double hertz) {
        Vector3 unit = direction.unit();
        double wavenumber = 2 * Math.PI * hertz / FreeSpace.C;
        double detuning = 1.2 * (hertz / 6e9 - 6e9 / hertz);
        Phasor common = Phasor.polar(
                (6 + 4 * unit.z()) / Math.hypot(1, detuning), -Math.atan(detuning) - 2 * Math.PI * hertz * 0.8e-9);
        return across(direction, new Vector3(1, 0, 0.2))
                .times(Phasor.polar(1, wavenumber * unit.dot(new Vector3(0.004, 0.001, 0.009))))
                .plus(across(direction, Vector3.Y)
                        .times(Phasor.polar(
                                0.5, Math.PI / 2 + wavenumber * unit.dot(new Vector3(-0.002, 0.006, 0.005)))))
                .times(common);
    }

    /** The part of a vector that is across a direction. */
    public static TransverseField across(Direction direction, Vector3 vector) {
        return new TransverseField(
                new Phasor(vector.dot(direction.thetaUnit()), 0), new Phasor(vector.dot(direction.phiUnit()), 0));
    }

    /** That antenna from 3 to 10 GHz. */
    public static PatternTable antenna(AngleGrid grid, int frequencies) {
        return table(grid, even(3e9, 10e9, frequencies), ClosedFormTables::gain);
    }

    /** One element, with one pulse that fills 3 to 10 GHz. */
    public static Design design(Element element) {
        Design design = Structure.newDesign();
        design.setElement(element);
        design.setLayout(ModelFactory.eINSTANCE.createSingleLayout());
        ModulatedPulse pulse = ModelFactory.eINSTANCE.createModulatedPulse();
        pulse.setRise(600e-12);
        pulse.setPower(12);
        pulse.setFrequency(6.5e9);
        design.getExcitation().setPulse(pulse);
        design.getExcitation().setCount(1);
        return design;
    }

    public static double[] even(double lowest, double highest, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> lowest + (highest - lowest) * k / (count - 1))
                .toArray();
    }

    public static PatternTable table(AngleGrid grid, double[] frequencies, Gain gain) {
        float[] field = new float[(int) grid.size() * frequencies.length * FarFieldSamples.PARTS];
        int at = 0;
        for (int i = 0; i < grid.size(); i++) {
            for (double hertz : frequencies) {
                TransverseField value =
                        gain.at(new Direction(grid.theta(i / grid.columns()), grid.phi(i % grid.columns())), hertz);
                for (Phasor part : List.of(value.theta(), value.phi())) {
                    field[at++] = (float) part.real();
                    field[at++] = (float) part.imaginary();
                }
            }
        }
        return ImportedTables.pattern("closed form", new FarFieldSamples(grid, frequencies, field), 50, true);
    }

    /** An amplifier of 6 dB with a pole at 5 GHz, behind 1.5 ns of cable. */
    public static Phasor cableTransfer(double hertz) {
        return Phasor.polar(2 / Math.hypot(1, hertz / 5e9), -Math.atan(hertz / 5e9) - 2 * Math.PI * hertz * 1.5e-9);
    }

    public static FeedFilter cable() {
        return TabulatedFilter.of(network(even(0, 40e9, 401), ClosedFormTables::cableTransfer));
    }

    public static NetworkTable network(double[] frequencies, DoubleFunction<Phasor> transfer) {
        float[] values = new float[2 * frequencies.length];
        for (int k = 0; k < frequencies.length; k++) {
            values[2 * k] = (float) transfer.apply(frequencies[k]).real();
            values[2 * k + 1] = (float) transfer.apply(frequencies[k]).imaginary();
        }
        return ImportedTables.network("closed form", new NetworkSamples(frequencies, values));
    }
}
