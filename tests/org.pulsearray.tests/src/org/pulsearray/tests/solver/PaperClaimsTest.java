package org.pulsearray.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.solver.api.Direction;

/** The three claims of de Hoop and Lager, with ν = 5, t_r = 100 ps and R = 500 ps. */
class PaperClaimsTest {
    @ParameterizedTest
    @ValueSource(strings = {"reference", "fast"})
    void oneElementHasADoughnutAndFullFidelity(String solver) throws Exception {
        var directions = Fixtures.cut(12, 0);
        Figures figures = Figures.of(solver, Fixtures.single(Fixtures.LOOP, Fixtures.paperTrain()), directions);
        for (int i = 0; i < directions.size(); i++) {
            double along = directions.get(i).unit().x();
            if (i == 6) {
                assertEquals(0, figures.energy()[i]);
                assertEquals(Double.NaN, figures.fidelity()[i]);
            } else {
                assertEquals(Figures.decibels(1.5 * (1 - along * along)), figures.directivity(i), 0.02);
                assertEquals(1, figures.fidelity()[i], 1e-4);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"reference, 90, 10.77", "reference, 30, 10.74", "fast, 90, 10.77", "fast, 30, 10.74"})
    void fullFidelityFollowsTheSteering(String solver, double theta, double directivity) throws Exception {
        var directions = List.of(Direction.ofDegrees(theta, 90), Direction.ofDegrees(120 - theta, 90));
        Figures figures = Figures.of(solver, Fixtures.paperLine(Fixtures.LOOP, theta), directions);
        assertEquals(directivity, figures.directivity(0), 0.01);
        assertEquals(1, figures.fidelity()[0], 1e-4);
        assertTrue(figures.fidelity()[1] < 0.7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "fast"})
    void fidelityLowersTheLargestSidelobeByOverThreeDecibels(String solver) throws Exception {
        Figures figures = Figures.of(
                solver,
                Fixtures.paperLine(Fixtures.LOOP, 90),
                Fixtures.cut(180, 90).subList(0, 81));
        int largest = IntStream.rangeClosed(0, 80)
                .boxed()
                .max(Comparator.comparingDouble(figures::directivity))
                .orElseThrow();
        assertEquals(0, largest);
        assertEquals(6.49, figures.directivity(largest), 0.01);
        assertEquals(0.662, figures.fidelity()[largest], 0.001);
        assertTrue(2 * Figures.decibels(figures.fidelity()[largest]) < -3);
    }
}
