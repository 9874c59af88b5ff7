package org.pulsearray.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pulse;

/** How the energy of some elements' potential, and of their field, is spread over a window of time for one pulse. */
final class EnergyProfile {
    private final double start;
    private final double step;
    private final double spacing;
    private final boolean anyPhase;
    private final Phasor[] drive;
    /** For the potential and for its derivative, the energy in each sample. */
    private final double[][] energies;

    /**
     * @param size a power of two
     * @param anyPhase whether the signal may be shifted in phase, so that its envelope counts
     */
    EnergyProfile(Pulse pulse, double start, double window, int size, boolean anyPhase) {
        this.start = start;
        this.step = window / size;
        this.spacing = 2 * Math.PI / window;
        this.anyPhase = anyPhase;
        drive = new Phasor[size / 2];
        Arrays.setAll(
                drive, k -> pulse.spectrum(k * spacing).times(Phasor.polar(k == 0 ? 0.5 : 1, k * spacing * start)));
        energies = new double[2][size];
    }

    void add(ElementKind kind, List<Direction> directions, Monitor monitor) {
        ElementResponse.Sampler sampler = kind.response().sampler(0, spacing, drive.length);
        double[] gains = kind.gains(spacing, drive.length);
        double[][] parts = new double[4][drive.length];
        for (Direction direction : directions) {
            monitor.checkCancelled();
            sampler.sample(direction.unit(), direction.thetaUnit(), direction.phiUnit(), parts);
            for (int row = 0; row < parts.length; row += 2) {
                double[][] potential = new double[2][2 * drive.length];
                double[][] rate = new double[2][2 * drive.length];
                for (int k = 0; k < drive.length; k++) {
                    Phasor value = drive[k].times(new Phasor(gains[2 * k], gains[2 * k + 1]))
                            .times(new Phasor(parts[row][k], parts[row + 1][k]));
                    potential[0][k] = value.real();
                    potential[1][k] = value.imaginary();
                    rate[0][k] = -k * value.imaginary();
                    rate[1][k] = k * value.real();
                }
                accumulate(potential, energies[0]);
                accumulate(rate, energies[1]);
            }
        }
    }

    /** The time that leaves out at most a share at each end, with a margin; empty if nothing was radiated. */
    Optional<RadiatingTime> holding(double share, double margin) {
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (double[] energy : energies) {
            double total = Arrays.stream(energy).sum();
            double sum = 0;
            for (int i = 0; i < energy.length; i++) {
                last = sum < (1 - share) * total ? Math.max(last, i) : last;
                sum += energy[i];
                first = sum > share * total ? Math.min(first, i) : first;
            }
        }
        return first > last
                ? Optional.empty()
                : Optional.of(
                        new RadiatingTime(start + (first - 1) * step - margin, start + (last + 1) * step + margin));
    }

    /**
     * A spectrum of positive frequencies gives the signal as its real part, and the signal shifted by 90° as its
     * imaginary.
     */
    private void accumulate(double[][] spectrum, double[] energy) {
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
        for (int i = 0; i < energy.length; i++) {
            energy[i] += spectrum[0][i] * spectrum[0][i] + (anyPhase ? spectrum[1][i] * spectrum[1][i] : 0);
        }
    }
}
