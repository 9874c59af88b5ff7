package org.pulsearray.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Pattern;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.SolverException;

/** The numbers of a solve, and the tolerances that the built-in solvers promise. */
record Figures(double total, double[] energy, double[] fidelity) {
    static Figures of(String solver, Problem problem, List<Direction> directions) throws SolverException {
        return of(Fixtures.solve(solver, problem), directions, Monitor.NONE);
    }

    static Figures of(PatternSolution solution, List<Direction> directions, Monitor monitor) throws SolverException {
        Pattern pattern = solution.pattern(directions, monitor);
        return new Figures(
                solution.radiatedEnergy(monitor),
                IntStream.range(0, pattern.size()).mapToDouble(pattern::energy).toArray(),
                IntStream.range(0, pattern.size())
                        .mapToDouble(pattern::fidelity)
                        .toArray());
    }

    static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }

    double directivity(int direction) {
        return decibels(4 * Math.PI * energy[direction] / total);
    }

    Figures times(double factor) {
        return new Figures(
                total * factor,
                Arrays.stream(energy).map(value -> value * factor).toArray(),
                fidelity);
    }

    void assertMatches(Figures expected) {
        assertMatches(expected, 1);
    }

    /** @param slack the tolerances, as a multiple of the default ones */
    void assertMatches(Figures expected, double slack) {
        assertEquals(1, total / expected.total, slack * 1e-3, "total energy");
        double peak = Arrays.stream(expected.energy).max().orElseThrow();
        for (int i = 0; i < energy.length; i++) {
            if (expected.energy[i] >= 1e-4 * peak) {
                assertEquals(0, decibels(energy[i] / expected.energy[i]), slack * 0.01, "energy " + i);
                assertEquals(expected.directivity(i), directivity(i), slack * 0.01, "directivity " + i);
                assertEquals(expected.fidelity[i], fidelity[i], slack * 0.001, "fidelity " + i);
            } else {
                assertTrue(decibels(energy[i] / peak) <= -39, "direction " + i + " must be faint");
            }
        }
    }
}
