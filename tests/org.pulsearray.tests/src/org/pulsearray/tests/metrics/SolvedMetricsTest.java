package org.pulsearray.tests.metrics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.design.SphereGrid;
import org.pulsearray.model.Design;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.results.metrics.Metric;
import org.pulsearray.results.metrics.MetricOptions;
import org.pulsearray.results.metrics.Metrics;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.tests.Checkout;

/** The metrics of the examples, against the small loop's closed form and the values of the paper's experiments. */
class SolvedMetricsTest {
    /** The paper's claims: 10.77 dB in the beam, and 6.49 dB in the largest sidelobe. */
    @Test
    void theSlowSolverGivesItsOwnValuesWhereTheQuickOneSearched() throws Exception {
        var design = ProjectFile.load(Checkout.example("line8-broadside-upright"))
                .project()
                .getDesigns()
                .getFirst();
        design.getSolver().setId("reference");
        CheckedSolution slow = CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE);
        assertEquals(
                "fast",
                slow.forLobeSearch(Monitor.NONE).request().solver().info().id());
        Metrics metrics = Metrics.measure(slow, MetricOptions.of(design), Monitor.NONE);
        assertEquals(10.77, metrics.get(Metric.PEAK_DIRECTIVITY), 0.01);
        assertEquals(6.49 - 10.77, metrics.get(Metric.SIDELOBE_LEVEL), 0.01);
        assertEquals(
                slow.pattern(List.of(metrics.peak()), Monitor.NONE).directivity(0),
                metrics.get(Metric.PEAK_DIRECTIVITY),
                1e-9);
    }

    @Test
    void aSmallLoopHasADipolesDoughnut() throws Exception {
        Metrics metrics = measure("single-rhombus");

        assertEquals(10 * Math.log10(1.5), metrics.get(Metric.PEAK_DIRECTIVITY), 0.005);
        assertEquals(90, Math.min(metrics.get(Metric.BEAMWIDTH_THETA), metrics.get(Metric.BEAMWIDTH_PHI)), 0.1);
        assertEquals(360, Math.max(metrics.get(Metric.BEAMWIDTH_THETA), metrics.get(Metric.BEAMWIDTH_PHI)));
        assertEquals(4 * Math.PI, metrics.get(Metric.FIDELITY_SOLID_ANGLE), 1e-9);
        assertTrue(Double.isNaN(metrics.get(Metric.SIDELOBE_LEVEL)));
        assertTrue(Double.isNaN(metrics.get(Metric.EFFECTIVE_SIDELOBE_LEVEL)));
    }

    @Test
    void fidelityLowersTheBroadsideSidelobe() throws Exception {
        Metrics metrics = measure("line8-broadside-upright");

        assertEquals(10.77, metrics.get(Metric.PEAK_DIRECTIVITY), 0.01);
        assertEquals(90, metrics.get(Metric.PEAK_THETA), 1e-3);
        assertEquals(90, metrics.get(Metric.PEAK_PHI), 1e-3);
        assertEquals(1, metrics.get(Metric.STEERED_FIDELITY), 1e-3);
        assertEquals(90, metrics.get(Metric.BEAMWIDTH_PHI), 0.1);
        assertEquals(6.49 - 10.77, metrics.get(Metric.SIDELOBE_LEVEL), 0.02);
        assertEquals(6.49 - 10.77 + 20 * Math.log10(0.662), metrics.get(Metric.EFFECTIVE_SIDELOBE_LEVEL), 0.03);
    }

    @Test
    void theBeamFollowsTheSteering() throws Exception {
        Metrics metrics = measure("line8-steered30-upright");

        assertEquals(10.74, metrics.get(Metric.PEAK_DIRECTIVITY), 0.01);
        assertEquals(30, metrics.get(Metric.PEAK_THETA), 0.005);
        assertEquals(90, metrics.get(Metric.PEAK_PHI), 0.005);
        assertEquals(1, metrics.get(Metric.PEAK_FIDELITY), 1e-3);
    }

    @Test
    void aGratingLobeThatBeatsTheBeamIsThePeakOnTheSteeredSide() throws Exception {
        Metrics metrics = measure("line8-steered30-flat");

        // Neighbours are half a period apart at cos θ = cos 30° − 1, where flat loops radiate four times as much.
        assertEquals(Math.toDegrees(Math.acos(Math.sqrt(0.75) - 1)), metrics.get(Metric.PEAK_THETA), 0.05);
        assertEquals(90, metrics.get(Metric.PEAK_PHI), 0.005);
        assertEquals(1, metrics.get(Metric.STEERED_FIDELITY), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"line8-steered30-flat", "planar-taylor", "ring-outward"})
    void noDirectionBeatsThePeakAndNoneChangesIt(String name) throws Exception {
        Design design = design(name);
        CheckedSolution analysis = CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE);
        PatternResult sphere = analysis.pattern(new SphereGrid(Math.toRadians(3)), Monitor.NONE);
        Metrics alone = Metrics.measure(analysis, MetricOptions.of(design), Monitor.NONE);
        Metrics informed = Metrics.measure(analysis, MetricOptions.of(design), sphere, Monitor.NONE);

        double highest = IntStream.range(0, sphere.size())
                .mapToDouble(sphere::directivity)
                .max()
                .orElseThrow();
        assertTrue(alone.get(Metric.PEAK_DIRECTIVITY) > highest - 1e-3);
        for (Metric metric : Metric.values()) {
            assertEquals(alone.get(metric), informed.get(metric), metric.key());
        }
    }

    private static Design design(String name) throws Exception {
        return ProjectFile.load(Checkout.example(name)).project().getDesigns().getFirst();
    }

    private static Metrics measure(String name) throws Exception {
        Design design = design(name);
        return Metrics.measure(
                CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE), MetricOptions.of(design), Monitor.NONE);
    }
}
