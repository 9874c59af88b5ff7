package org.pulsearray.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Environment;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Pattern;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Waveform;

/**
 * A solution over the ground, from that of the elements and their images in free space. That one is symmetric about the
 * ground, so half of its energy goes upwards.
 */
public record AboveGround(PatternSolution mirrored) implements PatternSolution {
    /** The solution for a problem's environment. */
    public static PatternSolution ifNeeded(Problem problem, PatternSolution withImages) {
        return switch (problem.environment()) {
            case FREE_SPACE -> withImages;
            case GROUND_PLANE -> new AboveGround(withImages);
        };
    }

    @Override
    public Waveform waveform(Direction direction, Monitor monitor) throws SolverException {
        Waveform field = mirrored.waveform(direction, monitor);
        int size = field.size();
        return isOpen(direction)
                ? field
                : new Waveform(
                        field.start(),
                        field.step(),
                        new double[size],
                        new double[size],
                        new double[size],
                        new double[size]);
    }

    @Override
    public Pattern pattern(List<Direction> directions, Monitor monitor) throws SolverException {
        int[] open = IntStream.range(0, directions.size())
                .filter(i -> isOpen(directions.get(i)))
                .toArray();
        Pattern above =
                mirrored.pattern(IntStream.of(open).mapToObj(directions::get).toList(), monitor);
        double[] energy = new double[directions.size()];
        double[] fidelity = new double[energy.length];
        Arrays.fill(fidelity, Double.NaN);
        for (int i = 0; i < open.length; i++) {
            energy[open[i]] = above.energy(i);
            fidelity[open[i]] = above.fidelity(i);
        }
        return new Pattern(energy, fidelity);
    }

    @Override
    public double radiatedEnergy(Monitor monitor) throws SolverException {
        return mirrored.radiatedEnergy(monitor) / 2;
    }

    @Override
    public List<String> warnings() {
        return mirrored.warnings();
    }

    private static boolean isOpen(Direction direction) {
        return Environment.GROUND_PLANE.isOpen(direction.unit());
    }
}
