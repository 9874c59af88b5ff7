package org.pulsearray.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pulsearray.solver.api.FreeSpace.C;
import static org.pulsearray.tests.solver.Fixtures.RISE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solver.api.Waveform;
import org.pulsearray.solver.api.Waveform.Component;
import org.pulsearray.solver.api.WireChain;

/** Results that can be worked out on paper. */
class ClosedFormsTest {
    private static final Direction BROADSIDE = Direction.ofDegrees(90, 0);

    /** ∫ (d^order p / dt^order)² dt for the monocycle, from its Laplace transform. */
    private static double squaredDerivative(double rise, double power, int order) {
        double root = Math.sqrt(power);
        double width = rise / root * Math.pow(root / (root - 1), power - 1) * Math.exp(-root);
        double area = rise * Math.exp(power + Gamma.logGamma(power + 1) - (power + 1) * Math.log(power));
        return Math.pow(width * area, 2)
                * Math.pow(power / rise, 2 * order + 3)
                * Math.exp(Beta.logBeta(order + 1.5, power - order - 0.5))
                / (2 * Math.PI);
    }

    @ParameterizedTest
    @CsvSource({
        "reference, 1e-10, 3", "reference, 2e-9, 4.5", "reference, 1e-5, 12",
        "fast, 1e-10, 3", "fast, 2e-9, 4.5", "fast, 1e-5, 12"
    })
    void aSmallLoopOrDipoleHasTheTextbookEnergyAndDirectivity(String solver, double rise, double power)
            throws Exception {
        double size = 1e-6;
        Train train = Train.of(Fixtures.monocycle(rise, power));
        assertDoughnut(
                solver, Fixtures.dipole(size, Vector3.Z), train, size * size * squaredDerivative(rise, power, 1));
        double moment = size * size / C;
        assertDoughnut(
                solver,
                Fixtures.rhombus(size, 90, Vector3.Z),
                Train.of(Fixtures.monocycle(rise, power + 0.5)),
                moment * moment * squaredDerivative(rise, power + 0.5, 2));
    }

    /** Its many wires are replaced by a few points for the total energy. */
    @Test
    void aPolygonRadiatesByItsArea() throws Exception {
        int sides = 200;
        double radius = 5e-5;
        Vector3 normal = new Vector3(0, 3, 4).unit();
        var corners = IntStream.rangeClosed(0, sides)
                .mapToObj(i -> Vector3.X.times(radius).rotated(normal, 2 * Math.PI * (i % sides) / sides))
                .toList();
        double moment = sides * radius * radius * Math.sin(2 * Math.PI / sides) / 2 / C;
        double total = FreeSpace.Z0 / (6 * Math.PI * C * C) * moment * moment * squaredDerivative(RISE, 6, 2);
        var problem = Fixtures.single(new WireChain(corners, 0), Train.of(Fixtures.monocycle(RISE, 6)));
        assertEquals(1, Fixtures.solve("fast", problem).radiatedEnergy(Monitor.NONE) / total, 1e-4);
    }

    private static void assertDoughnut(String solver, WireChain wires, Train train, double squaredRate)
            throws Exception {
        double peak = FreeSpace.Z0 / Math.pow(4 * Math.PI * C, 2) * squaredRate;
        var expected = new Figures(8 * Math.PI / 3 * peak, new double[] {peak, peak / 4}, new double[] {1, 1});
        Figures figures =
                Figures.of(solver, Fixtures.single(wires, train), List.of(BROADSIDE, Direction.ofDegrees(30, 77)));
        figures.assertMatches(expected);
        assertEquals(1.76, figures.directivity(0), 0.005);
    }

    @ParameterizedTest
    @CsvSource({"reference, 7", "reference, 200", "fast, 7", "fast, 2000"})
    void theBeamHasNSquaredTimesTheEnergyAndFullFidelity(String solver, int count) throws Exception {
        var random = new RandomProblems(count);
        Direction beam = Direction.ofDegrees(40, 100);
        var radiators = Stream.generate(() -> Fixtures.steered(random.unit().times(0.4), Fixtures.LOOP, 1, beam))
                .limit(count)
                .toList();
        var problem = new Problem(radiators, Fixtures.paperTrain());
        Figures array = Figures.of(solver, problem, List.of(beam));
        Figures one = Figures.of(solver, problem.referenceAlone(), List.of(beam));
        assertEquals(1, array.energy()[0] / one.energy()[0] / count / count, 1e-3);
        assertEquals(1, array.fidelity()[0], 1e-4);
    }

    /** The beam is a thousandth of a degree wide. Pulses 100 m apart never meet elsewhere, so energies just add. */
    @ParameterizedTest
    @ValueSource(strings = {"reference", "fast"})
    void aSparseArrayRadiatesTheSumOfItsElements(String solver) throws Exception {
        int count = 12;
        var problem = new Problem(Fixtures.line(count, 100, Fixtures.LOOP, BROADSIDE, _ -> 1), Fixtures.paperTrain());
        var directions = List.of(Direction.ofDegrees(90, 90), Direction.ofDegrees(50, 90));
        Figures one = Figures.of(solver, problem.referenceAlone(), directions);
        double[] energy = {count * count * one.energy()[0], count * one.energy()[1]};
        Figures.of(solver, problem, directions).assertMatches(new Figures(count * one.total(), energy, new double[] {
            1, 1 / Math.sqrt(count)
        }));
    }

    /** The doublet's autocorrelation is (1 − x² + x⁴ / 12) exp(−x² / 4), lowest at x² = 10 − √40. */
    @ParameterizedTest
    @ValueSource(strings = {"reference", "fast"})
    void aNegativeWeightLeavesOnlyTheCorrelationsSidelobe(String solver) throws Exception {
        var inverted = new Radiator(Vector3.ZERO, Fixtures.dipole(1e-3, Vector3.Z), -1, 0);
        var problem = new Problem(List.of(inverted), Train.of(Fixtures.gaussian(RISE, true)));
        double square = 10 - Math.sqrt(40);
        double sidelobe = -(1 - square + square * square / 12) * Math.exp(-square / 4);
        assertEquals(sidelobe, Figures.of(solver, problem, List.of(BROADSIDE)).fidelity()[0], 2e-4);
    }

    /** The code's second half is the first inverted, so the inverted train matches half of it, far from τ = 0. */
    @ParameterizedTest
    @ValueSource(strings = {"reference", "fast"})
    void theMaximumIsSoughtOverTheWholeTrain(String solver) throws Exception {
        var unipolar = Fixtures.pulse(ModelFactory.eINSTANCE.createPowerExponential(), RISE, 6);
        Train train = Fixtures.train(unipolar, 200, 10 * RISE, m -> m < 100 ? 1 : -1);
        var inverted = new Radiator(Vector3.ZERO, Fixtures.dipole(1e-3, Vector3.Z), -1, 0);
        Figures figures = Figures.of(solver, new Problem(List.of(inverted), train), List.of(BROADSIDE));
        assertEquals(0.5, figures.fidelity()[0], 2e-4);
    }

    /** A = L · mean of I over the wire, for a Gaussian monocycle, whose integral is a Gaussian. */
    @ParameterizedTest
    @ValueSource(strings = {"reference", "fast"})
    void theWaveformsOfTwoLongDipolesAreTheirClosedForm(String solver) throws Exception {
        double sigma = 40e-12;
        double length = 0.02;
        double distance = 3;
        WireChain wires = Fixtures.dipole(length, Vector3.Y);
        var radiators = List.of(
                new Radiator(new Vector3(0.3, 0, 0.1), wires, 2, 70e-12),
                new Radiator(new Vector3(0.2, -0.1, 0), wires, -0.5, -20e-12));
        Train train = Fixtures.train(Fixtures.gaussian(sigma, false), 3, 333e-12, m -> m == 1 ? -1.5 : 1.5);
        Direction direction = Direction.ofDegrees(50, 35);
        Waveform waveform =
                Fixtures.solve(solver, new Problem(radiators, train)).waveform(direction, Monitor.NONE);

        double half = direction.unit().y() * length / (2 * C);
        double[] potential = new double[waveform.size()];
        double[] field = new double[waveform.size()];
        for (int i = 0; i < waveform.size(); i++) {
            for (Radiator radiator : radiators) {
                for (Train.Firing firing : train.firings()) {
                    double t = waveform.time(i)
                            + direction.unit().dot(radiator.position()) / C
                            - radiator.delay()
                            - firing.time();
                    for (int end : List.of(-1, 1)) {
                        double x = (t + end * half) / sigma - 7.5;
                        double term = end * radiator.weight() * firing.amplitude() * length / (2 * half);
                        potential[i] += term * sigma * Math.exp((1 - x * x) / 2);
                        field[i] += term * x * Math.exp((1 - x * x) / 2) * 1e-7 / distance;
                    }
                }
            }
        }
        double theta = direction.thetaUnit().y();
        double phi = direction.phiUnit().y();
        assertSignal(potential, theta, waveform.potential(Component.THETA));
        assertSignal(potential, phi, waveform.potential(Component.PHI));
        assertSignal(field, theta, waveform.electric(Component.THETA, distance));
        assertSignal(field, phi, waveform.electric(Component.PHI, distance));
        assertSignal(field, -phi / FreeSpace.Z0, waveform.magnetic(Component.THETA, distance));
        assertSignal(field, theta / FreeSpace.Z0, waveform.magnetic(Component.PHI, distance));
    }

    private static void assertSignal(double[] shape, double factor, double[] actual) {
        double peak =
                Math.abs(factor) * Arrays.stream(shape).map(Math::abs).max().orElseThrow();
        for (int i = 0; i < shape.length; i++) {
            assertEquals(factor * shape[i] / peak, actual[i] / peak, 1e-3, "sample " + i);
        }
        assertEquals(0, (Math.abs(shape[0]) + Math.abs(shape[shape.length - 1])) * factor / peak, 1e-6);
    }
}
