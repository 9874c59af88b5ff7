package org.pulsearray.exchange.response;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pulsearray.exchange.table.NumberText;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.tables.FarFieldSamples;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.solver.api.Phasor;

/**
 * Gathers the samples of a far field, which may come in any order and over any ranges of angles. Directions are folded
 * by F(−θ, φ) = −F(θ, φ + 180°), and of one that comes twice the first value is kept. Faults are thrown as
 * {@link UnitException}.
 */
final class FieldGrid {
    private static final int PARTS = FarFieldSamples.PARTS;
    /** A file that covers the sphere twice, with both ends repeated, has fewer repeats than this for each sample. */
    private static final int MOST_REPEATS = 4;

    private final AngleAxis thetas = new AngleAxis("θ");
    private final AngleAxis phis = new AngleAxis("φ");
    /** For each frequency, the rows in the order in which they came. NaN stands for what has not come. */
    private final NavigableMap<Double, List<float[]>> blocks = new TreeMap<>();

    private List<float[]> block = new ArrayList<>();
    private double selected = Double.NaN;
    private long distinct;
    private long repeats;
    private float peak;
    private float disagreement;

    /**
     * Chooses the frequency of the samples that follow.
     *
     * @return it without the rounding error of its unit, as {@link #frequencies} lists it
     */
    double select(double hertz) {
        if (!(hertz >= 0 && Double.isFinite(hertz))) {
            throw new UnitException("A frequency is negative, or no number. Export the file again.");
        }
        if (hertz != selected) {
            selected = blocks.containsKey(hertz)
                    ? hertz
                    : new BigDecimal(hertz).round(new MathContext(12)).doubleValue();
            block = blocks.computeIfAbsent(selected, _ -> new ArrayList<>());
            requireRoom();
        }
        return selected;
    }

    /** The angles are in degrees. */
    void add(double theta, double phi, double thetaReal, double thetaImaginary, double phiReal, double phiImaginary) {
        double polar = theta - 360 * Math.rint(theta / 360);
        float sign = polar < -AngleAxis.SAME ? -1 : 1;
        double azimuth = (sign < 0 ? phi + 180 : phi) + AngleAxis.SAME;
        int known = thetas.size() + phis.size();
        int row = thetas.indexOf(Math.abs(polar));
        int column = phis.indexOf(Math.max(0, azimuth - 360 * Math.floor(azimuth / 360) - AngleAxis.SAME));
        if (thetas.size() + phis.size() > known) {
            requireRoom();
        }
        float[] values = rowWith(row, column);
        int at = PARTS * column;
        boolean fresh = Float.isNaN(values[at]);
        put(values, at, sign * (float) thetaReal, fresh);
        put(values, at + 1, sign * (float) thetaImaginary, fresh);
        put(values, at + 2, sign * (float) phiReal, fresh);
        put(values, at + 3, sign * (float) phiImaginary, fresh);
        if (fresh) {
            distinct++;
        } else if (++repeats > MOST_REPEATS * distinct + 10_000) {
            throw new UnitException(
                    "It gives the same directions over and over. Export each pattern once, on its own.");
        }
    }

    /** The phases are in degrees too. */
    void addPolar(double theta, double phi, double ofTheta, double thetaPhase, double ofPhi, double phiPhase) {
        add(
                theta,
                phi,
                Phasor.polar(ofTheta, Math.toRadians(thetaPhase)),
                Phasor.polar(ofPhi, Math.toRadians(phiPhase)));
    }

    void add(double theta, double phi, Phasor ofTheta, Phasor ofPhi) {
        add(theta, phi, ofTheta.real(), ofTheta.imaginary(), ofPhi.real(), ofPhi.imaginary());
    }

    /** In hertz and rising, of those that have samples. Nothing radiates at 0 Hz, so that is left out. */
    double[] frequencies() {
        return blocks.entrySet().stream()
                .filter(entry -> entry.getKey() > 0 && !entry.getValue().isEmpty())
                .mapToDouble(Map.Entry::getKey)
                .toArray();
    }

    /** The largest difference between two values of one direction, as a share of the largest value. */
    double disagreement() {
        return disagreement == 0 ? 0 : disagreement / peak;
    }

    /** The values as they were added. */
    FarFieldSamples samples() {
        double[] frequencies = frequencies();
        if (frequencies.length == 0) {
            throw new UnitException("It holds no far field. Ask the simulator for one, and export it again.");
        }
        AngleAxis.Even polar = thetas.polar();
        AngleAxis.Even around = phis.around();
        var grid = new AngleGrid(
                Math.toRadians(polar.start()),
                Math.toRadians(polar.step()),
                thetas.size(),
                Math.toRadians(around.start()),
                Math.toRadians(around.step()),
                phis.size());
        float[] field = new float[(int) (PARTS * grid.size() * frequencies.length)];
        for (int k = 0; k < frequencies.length; k++) {
            select(frequencies[k]);
            for (int row = 0; row < grid.rows(); row++) {
                float[] values = rowWith(polar.indices()[row], grid.columns() - 1);
                if (row == 0 && grid.startsAtPole() || row == grid.rows() - 1 && grid.endsAtPole()) {
                    completePole(values, around, row == 0 ? 1 : -1);
                }
                for (int column = 0; column < grid.columns(); column++) {
                    int from = PARTS * around.indices()[column];
                    if (Float.isNaN(values[from])) {
                        throw new UnitException("It has no sample at θ = " + NumberText.of(polar.angle(row), 5)
                                + "°, φ = " + NumberText.of(around.angle(column) % 360, 5) + "° and "
                                + Quantity.FREQUENCY.display(frequencies[k], 6)
                                + ". Export every frequency on one whole grid of θ and φ.");
                    }
                    int to = PARTS * ((row * grid.columns() + column) * frequencies.length + k);
                    System.arraycopy(values, from, field, to, PARTS);
                }
            }
        }
        return new FarFieldSamples(grid, frequencies, field);
    }

    /**
     * A pole is one direction, so any of its samples gives the others: only the unit vectors turn with φ.
     *
     * @param sense 1 at θ = 0, and −1 at θ = 180°
     */
    private static void completePole(float[] values, AngleAxis.Even around, int sense) {
        int[] indices = around.indices();
        int given = IntStream.range(0, indices.length)
                .filter(column -> !Float.isNaN(values[PARTS * indices[column]]))
                .findFirst()
                .orElse(0);
        int from = PARTS * indices[given];
        for (int column = 0; column < indices.length; column++) {
            int to = PARTS * indices[column];
            if (Float.isNaN(values[to])) {
                double turn = sense * Math.toRadians(around.step() * (column - given));
                for (int part = 0; part < 2; part++) {
                    float ofTheta = values[from + part];
                    float ofPhi = values[from + 2 + part];
                    values[to + part] = (float) (ofTheta * Math.cos(turn) + ofPhi * Math.sin(turn));
                    values[to + 2 + part] = (float) (ofPhi * Math.cos(turn) - ofTheta * Math.sin(turn));
                }
            }
        }
    }

    private void put(float[] values, int at, float value, boolean fresh) {
        if (!Float.isFinite(value)) {
            throw new UnitException("A value of the field is out of range. Export the file again.");
        }
        peak = Math.max(peak, Math.abs(value));
        if (fresh) {
            values[at] = value;
        } else {
            disagreement = Math.max(disagreement, Math.abs(values[at] - value));
        }
    }

    private float[] rowWith(int row, int column) {
        while (block.size() <= row) {
            block.add(new float[0]);
        }
        float[] values = block.get(row);
        int had = values.length;
        if (had <= PARTS * column) {
            values = Arrays.copyOf(values, PARTS * Math.max(phis.size(), column + column / 4 + 1));
            Arrays.fill(values, had, values.length, Float.NaN);
            block.set(row, values);
        }
        return values;
    }

    private void requireRoom() {
        FarFieldSamples.requireRoom((long) thetas.size() * phis.size(), blocks.size());
    }
}
