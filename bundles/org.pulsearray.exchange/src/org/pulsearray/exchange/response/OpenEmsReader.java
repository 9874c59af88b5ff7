package org.pulsearray.exchange.response;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Phasor;

/**
 * Reads the nf2ff file of an openEMS run. Its field is that at a radius r, with exp(−jkr) / r and the spectrum of the
 * run's pulse in it, so it is divided by the incident wave that the port's records give.
 */
final class OpenEmsReader {
    private static final int MOST_MEBIBYTES = 640;
    /** Below this share of the strongest incident wave, the run's own error outweighs what its pulse excites. */
    private static final double WEAK = 0.01;

    /** One component at one frequency. */
    private record Component(double[] real, double[] imaginary, int thetaStride, int phiStride) {
        Phasor at(int row, int column) {
            int index = row * thetaStride + column * phiStride;
            return new Phasor(real[index], imaginary[index]);
        }
    }

    private OpenEmsReader() {}

    static void read(SourceFile file, RawPattern into, ImportContext context) throws InputException {
        try (HdfFile hdf = HdfFile.fromBytes(file.bytes(MOST_MEBIBYTES))) {
            if (!hdf.getChildren().containsKey("nf2ff")) {
                throw file.error("it is HDF5, but has no group nf2ff. Give the file that openEMS's CalcNF2FF writes.");
            }
            fields(hdf, into.field);
        } catch (UnitException | CancellationException known) {
            throw known;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError damage) {
            // A damaged address or size leads the library anywhere: into a loop of groups, or to an absurd array.
            throw new InputException(
                    file.path() + ": it is damaged, or is no far field of openEMS. Run CalcNF2FF again.", damage);
        }
        PortRecords port = PortRecords.driven(file.path(), context);
        double ohms = context.portImpedance();
        double[] frequencies = into.field.frequencies();
        double[] sizes = new double[frequencies.length];
        for (int k = 0; k < frequencies.length; k++) {
            double hertz = frequencies[k];
            sizes[k] = into.terminalDrive(hertz, port.volts(hertz), port.amperes(hertz), ohms)
                    .magnitude();
        }
        double strongest = DoubleStream.of(sizes).max().orElse(0);
        IntStream.range(0, sizes.length)
                .filter(k -> sizes[k] < WEAK * strongest)
                .findFirst()
                .ifPresent(k -> context.warn("The pulse of the run " + file.path() + " is over 40 dB down at "
                        + Quantity.FREQUENCY.display(frequencies[k], 4)
                        + ", so the pattern may be noise there. Simulate it with a wider excitation."));
    }

    private static void fields(HdfFile hdf, FieldGrid field) {
        double[] thetas = axis(hdf, "theta");
        double[] phis = axis(hdf, "phi");
        double radius = axis(hdf, "r")[0];
        double[] frequencies =
                numbers(hdf.getByPath("/nf2ff").getAttribute("Frequency").getData());
        FarFieldSamples.requireRoom((long) thetas.length * phis.length / 2, frequencies.length);
        for (int k = 0; k < frequencies.length; k++) {
            field.select(frequencies[k]);
            Component ofTheta = component(hdf, "E_theta", k, thetas.length, phis.length);
            Component ofPhi = component(hdf, "E_phi", k, thetas.length, phis.length);
            Phasor back = Phasor.polar(radius, 2 * Math.PI * frequencies[k] * radius / FreeSpace.C);
            for (int row = 0; row < thetas.length; row++) {
                for (int column = 0; column < phis.length; column++) {
                    field.add(
                            Math.toDegrees(thetas[row]),
                            Math.toDegrees(phis[column]),
                            ofTheta.at(row, column).times(back),
                            ofPhi.at(row, column).times(back));
                }
            }
        }
    }

    private static double[] axis(HdfFile hdf, String name) {
        Dataset axis = hdf.getDatasetByPath("/Mesh/" + name);
        FarFieldSamples.requireRoom(axis.getSize(), 1);
        return numbers(axis.getDataFlat());
    }

    /** The older layout has two real tables of φ by θ, and the newer one complex table of θ by φ. */
    private static Component component(HdfFile hdf, String name, int frequency, int rows, int columns) {
        Map<String, Node> tables = ((Group) hdf.getByPath("/nf2ff/" + name + "/FD")).getChildren();
        if (tables.get("f" + frequency) instanceof Dataset complex) {
            List<?> parts =
                    List.copyOf(((Map<?, ?>) shaped(complex, rows, columns).getData()).values());
            return new Component(numbers(parts.get(0)), numbers(parts.get(1)), columns, 1);
        }
        return new Component(
                numbers(shaped(tables.get("f" + frequency + "_real"), columns, rows)
                        .getDataFlat()),
                numbers(shaped(tables.get("f" + frequency + "_imag"), columns, rows)
                        .getDataFlat()),
                1,
                rows);
    }

    private static Dataset shaped(@Nullable Node node, int... shape) {
        if (node instanceof Dataset table && Arrays.equals(table.getDimensions(), shape)) {
            return table;
        }
        throw new UnitException("A table of its field is missing, or does not fit its angles. Run CalcNF2FF again.");
    }

    /** Flattens a number or an array of any rank. A float stands for its shortest decimal, as 2.4e9 does. */
    private static double[] numbers(@Nullable Object data) {
        return switch (data) {
            case double[] values -> values;
            case float[] values ->
                IntStream.range(0, values.length)
                        .mapToDouble(i -> Double.parseDouble(Float.toString(values[i])))
                        .toArray();
            case Number value -> new double[] {Double.parseDouble(value.toString())};
            case Object[] rows ->
                Arrays.stream(rows)
                        .flatMapToDouble(row -> DoubleStream.of(numbers(row)))
                        .toArray();
            case null, default -> throw new UnitException("It has other data than real numbers. Run CalcNF2FF again.");
        };
    }
}
