package org.pulsearray.tests.metrics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsearray.design.Problems;
import org.pulsearray.design.Vectors;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.results.metrics.Metric;
import org.pulsearray.results.metrics.MetricOptions;
import org.pulsearray.results.metrics.Metrics;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.solving.plugins.InstalledSolver;

/** The searches, on the array factors of uniform narrow-band arrays: sin(Nψ/2) / (N sin(ψ/2)). */
class ClosedFormMetricsTest {
    private static final double FREQUENCY = 10e9;
    private static final double WAVELENGTH = FreeSpace.C / FREQUENCY;

    @ParameterizedTest
    @CsvSource({"8, 90, 0", "8, 50, 123", "64, 30.37, 359.9", "3000, 61.234, 10"})
    void aLinesConeIsOneBeam(int count, double theta, double phi) throws Exception {
        double spacing = 0.4;
        double cos = Math.cos(Math.toRadians(theta));
        Design design = line(count, spacing, Vector3.Z, theta, phi);
        Metrics metrics = measure(design, unit -> factor(count, spacing, unit.z() - cos));

        assertEquals(0, metrics.get(Metric.PEAK_DIRECTIVITY), 1e-6);
        assertEquals(theta, metrics.get(Metric.PEAK_THETA), 1e-4);
        assertEquals(phi, metrics.get(Metric.PEAK_PHI), 1e-4);
        double half = offset(count, spacing, Math.sqrt(0.5));
        assertClose(
                Math.toDegrees(Math.acos(cos - half) - Math.acos(cos + half)), metrics, Metric.BEAMWIDTH_THETA, 1e-5);
        assertEquals(360, metrics.get(Metric.BEAMWIDTH_PHI));
        assertEquals(firstSidelobe(count), metrics.get(Metric.SIDELOBE_LEVEL), 1e-3);
        assertEquals(2 * firstSidelobe(count), metrics.get(Metric.EFFECTIVE_SIDELOBE_LEVEL), 1e-3);
        assertClose(4 * Math.PI * offset(count, spacing, 0.95), metrics, Metric.FIDELITY_SOLID_ANGLE, 2e-3);
    }

    @Test
    void aTiltedLineIsMeasuredAcrossItsCone() throws Exception {
        Vector3 axis = new Vector3(1, 2, 0).unit();
        double cos = Direction.ofDegrees(90, 0).unit().dot(axis);
        Metrics metrics = measure(line(40, 0.4, axis, 90, 0), unit -> factor(40, 0.4, unit.dot(axis) - cos));

        double half = offset(40, 0.4, Math.sqrt(0.5));
        assertClose(Math.toDegrees(Math.acos(cos - half) - Math.acos(cos + half)), metrics, Metric.BEAMWIDTH_PHI, 1e-5);
        assertEquals(360, metrics.get(Metric.BEAMWIDTH_THETA));
        assertEquals(0, metrics.get(Metric.PEAK_PHI), 1e-4);
        assertEquals(firstSidelobe(40), metrics.get(Metric.SIDELOBE_LEVEL), 1e-3);
    }

    @Test
    void anEndfireBeamIsAPencilOnThePole() throws Exception {
        Metrics metrics = measure(line(20, 0.25, Vector3.Z, 180, 0), unit -> factor(20, 0.25, unit.z() + 1));

        double width = 2 * Math.toDegrees(Math.acos(1 - offset(20, 0.25, Math.sqrt(0.5))));
        assertEquals(180, metrics.get(Metric.PEAK_THETA));
        assertClose(width, metrics, Metric.BEAMWIDTH_THETA, 1e-5);
        assertClose(width, metrics, Metric.BEAMWIDTH_PHI, 1e-5);
        assertEquals(firstSidelobe(20), metrics.get(Metric.SIDELOBE_LEVEL), 1e-3);
        assertClose(2 * Math.PI * offset(20, 0.25, 0.95), metrics, Metric.FIDELITY_SOLID_ANGLE, 2e-3);
    }

    @ParameterizedTest
    @CsvSource({"8, 12, 0", "8, 12, 180", "16, 16, 25", "200, 300, 0", "200, 300, 140.3"})
    void aPlanesMirrorBeamIsNoSidelobe(int rows, int columns, double theta) throws Exception {
        double sin = Math.sin(Math.toRadians(theta));
        Metrics metrics = measure(
                grid(rows, columns, 0.5, theta),
                unit -> factor(columns, 0.5, unit.x() - sin) * factor(rows, 0.5, unit.y()));

        assertEquals(theta, metrics.get(Metric.PEAK_THETA), 1e-4);
        assertEquals(0, metrics.get(Metric.PEAK_PHI), "on the seam");
        double half = offset(columns, 0.5, Math.sqrt(0.5));
        assertClose(
                Math.toDegrees(Math.asin(sin + half) - Math.asin(sin - half)), metrics, Metric.BEAMWIDTH_THETA, 1e-5);
        assertClose(
                2 * Math.toDegrees(Math.asin(offset(rows, 0.5, Math.sqrt(0.5)))), metrics, Metric.BEAMWIDTH_PHI, 2e-4);
        assertEquals(firstSidelobe(rows), metrics.get(Metric.SIDELOBE_LEVEL), 1e-3);
        // Two near-ellipses; the quartic terms of the factors take 0.5 % off.
        double ellipses = 2 * Math.PI * offset(columns, 0.5, 0.95) * offset(rows, 0.5, 0.95) / Math.sqrt(1 - sin * sin);
        assertClose(ellipses, metrics, Metric.FIDELITY_SOLID_ANGLE, 0.01);
    }

    @Test
    void aGratingLobeBetweenTheNodesIsASidelobe() throws Exception {
        Metrics metrics = measure(
                grid(200, 200, 1.3, 0),
                unit -> factor(200, 1.3, unit.x()) * factor(200, 1.3, unit.y()) * Math.abs(unit.z()));

        assertEquals(10 * Math.log10(1 - 1 / (1.3 * 1.3)), metrics.get(Metric.SIDELOBE_LEVEL), 2e-3);
    }

    @Test
    void aFaintRippleOnAFlankIsASidelobe() throws Exception {
        // The slope of the logarithm, −b − a sin(k u), is just above 0 once a period, last where sin(k u) = −b / a.
        double k = 60;
        double a = 8.4;
        double b = 8;
        DoubleUnaryOperator shape = u -> Math.exp(-b * u + a * (Math.cos(k * u) - 1) / k);
        Metrics metrics = measure(line(32, 0.5, Vector3.Z, 90, 0), unit -> shape.applyAsDouble(Math.abs(unit.z())));

        double top = (2 * Math.PI - Math.asin(b / a)) / k;
        assertEquals(20 * Math.log10(shape.applyAsDouble(top)), metrics.get(Metric.SIDELOBE_LEVEL), 1e-3);
    }

    @Test
    void findsANarrowBeamThatTheSteeringDoesNotName() throws Exception {
        Design design = grid(150, 150, 0.5, 33.33);
        double sin = Math.sin(Math.toRadians(33.33));
        CheckedSolution analysis = solve(design, unit -> factor(150, 0.5, unit.x() - sin) * factor(150, 0.5, unit.y()));
        design.setSteering(null);
        Metrics metrics = Metrics.measure(analysis, MetricOptions.of(design), Monitor.NONE);

        assertEquals(33.33, metrics.get(Metric.PEAK_THETA), 1e-4);
        assertTrue(Double.isNaN(metrics.get(Metric.STEERED_FIDELITY)));
    }

    @Test
    void refinesAPeakThatIsAwayFromTheAim() throws Exception {
        Vector3 beam = Direction.ofDegrees(71.234, 359.5).unit();
        Metrics metrics = measure(grid(3, 3, 0.5, 0), unit -> Math.exp(8 * (unit.dot(beam) - 1)));

        assertEquals(71.234, metrics.get(Metric.PEAK_THETA), 1e-3);
        assertEquals(359.5, metrics.get(Metric.PEAK_PHI), 1e-3);
        assertClose(2 * Math.toDegrees(Math.acos(1 - Math.log(2) / 16)), metrics, Metric.BEAMWIDTH_PHI, 1e-5);
        assertClose(-2 * Math.PI * Math.log(0.95) / 8, metrics, Metric.FIDELITY_SOLID_ANGLE, 2e-3);
        assertTrue(Double.isNaN(metrics.get(Metric.SIDELOBE_LEVEL)));
    }

    private static void assertClose(double expected, Metrics metrics, Metric metric, double share) {
        assertEquals(expected, metrics.get(metric), share * expected, metric.key());
    }

    /** The spacing is in wavelengths, and the offset from the beam in direction cosines. */
    private static double factor(int count, double spacing, double offset) {
        double half = Math.PI * spacing * offset;
        return Math.abs(Math.sin(half)) < 1e-9
                ? 1
                : Math.clamp(Math.sin(count * half) / (count * Math.sin(half)), -1, 1);
    }

    private static double offset(int count, double spacing, double amplitude) {
        return new BrentSolver(1e-14)
                .solve(200, at -> factor(count, spacing, at) - amplitude, 0, 1 / (count * spacing));
    }

    /** In dB: −12.80 for eight elements, tending to −13.26. Its top is where tan(N x) = N tan x. */
    private static double firstSidelobe(int count) {
        double top = new BrentSolver(1e-14)
                .solve(
                        200,
                        x -> Math.tan(count * x) - count * Math.tan(x),
                        1.01 * Math.PI / count,
                        1.499 * Math.PI / count);
        return 20 * Math.log10(Math.abs(factor(count, 1, top / Math.PI)));
    }

    private static Design line(int count, double spacing, Vector3 axis, double theta, double phi) {
        var layout = ModelFactory.eINSTANCE.createLinearLayout();
        layout.setCount(count);
        layout.setSpacing(spacing * WAVELENGTH);
        layout.setAxis(Vectors.triple(axis));
        Design design = burst(theta, phi);
        design.setLayout(layout);
        return design;
    }

    private static Design grid(int rows, int columns, double spacing, double theta) {
        var layout = ModelFactory.eINSTANCE.createRectangularLayout();
        layout.setRows(rows);
        layout.setColumns(columns);
        layout.setRowSpacing(spacing * WAVELENGTH);
        layout.setColumnSpacing(spacing * WAVELENGTH);
        Design design = burst(theta, 0);
        design.setLayout(layout);
        return design;
    }

    private static Design burst(double theta, double phi) {
        var pulse = ModelFactory.eINSTANCE.createModulatedPulse();
        pulse.setFrequency(FREQUENCY);
        pulse.setRise(50 / FREQUENCY);
        Design design = Structure.newDesign();
        design.getExcitation().setPulse(pulse);
        design.getExcitation().setCount(1);
        design.getSteering().setTheta(Math.toRadians(theta));
        design.getSteering().setPhi(Math.toRadians(phi));
        return design;
    }

    private static CheckedSolution solve(Design design, ToDoubleFunction<Vector3> amplitude) throws Exception {
        return solve(Problems.of(design), amplitude);
    }

    static CheckedSolution solve(Problem problem, ToDoubleFunction<Vector3> amplitude) throws Exception {
        var solver = new FormulaSolver(amplitude);
        var installed = new InstalledSolver(solver.info(), solver, "test");
        return CheckedSolution.solve(new SolveRequest(problem, installed, Settings.DEFAULTS), Monitor.NONE);
    }

    private static Metrics measure(Design design, ToDoubleFunction<Vector3> amplitude) throws Exception {
        return Metrics.measure(solve(design, amplitude), MetricOptions.of(design), Monitor.NONE);
    }
}
