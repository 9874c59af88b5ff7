package org.pulsearray.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsearray.design.DesignCheck;
import org.pulsearray.design.response.TabulatedFilter;
import org.pulsearray.design.response.TabulatedResponse;
import org.pulsearray.model.Design;
import org.pulsearray.model.ImportedElement;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModulatedPulse;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.tables.AngleGrid;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.results.metrics.Metric;
import org.pulsearray.results.metrics.MetricOptions;
import org.pulsearray.results.metrics.Metrics;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.FeedFilter;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pose;
import org.pulsearray.solver.api.TransverseField;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.tests.ClosedFormTables;

/** Imported tables between their samples, and what the checks say of them. Expected values are the closed forms. */
class TabulatedResponseTest {
    private static final double[] BAND = ClosedFormTables.even(3e9, 10e9, 36);

    static Stream<AngleGrid> grids() {
        double step = Math.toRadians(10);
        return Stream.of(
                AngleGrid.sphere(18, 36),
                AngleGrid.sphere(18, 45),
                new AngleGrid(0, step, 19, -Math.PI + step / 2, step, 36));
    }

    @ParameterizedTest
    @MethodSource("grids")
    void aDelayedAntennaIsRightBetweenItsSamplesAndAtThePoles(AngleGrid grid) {
        assertRight(
                TabulatedResponse.of(ClosedFormTables.table(grid, BAND, ClosedFormTables::gain)),
                ClosedFormTables::gain,
                Math.PI,
                1e-3);
    }

    @Test
    void unevenFrequenciesServeAsWell() {
        double[] logarithmic = IntStream.range(0, 50)
                .mapToDouble(k -> 3e9 * Math.pow(10 / 3.0, k / 49.0))
                .toArray();
        assertRight(
                TabulatedResponse.of(
                        ClosedFormTables.table(AngleGrid.sphere(18, 36), logarithmic, ClosedFormTables::gain)),
                ClosedFormTables::gain,
                Math.PI,
                1e-3);
    }

    /** At 10 GHz the phase turns by 11 radians from one direction of the table to the next. */
    @Test
    void anAntennaFarFromTheTablesOriginIsFound() {
        var offset = new Vector3(0.25, -0.15, 0.05);
        ClosedFormTables.Gain moved = (direction, hertz) -> ClosedFormTables.gain(direction, hertz)
                .times(Phasor.polar(1, 2 * Math.PI * hertz * direction.unit().dot(offset) / FreeSpace.C));
        TabulatedResponse response =
                TabulatedResponse.of(ClosedFormTables.table(AngleGrid.sphere(18, 36), BAND, moved));
        assertRight(response, moved, Math.PI, 1e-3);
        assertEquals(0, response.phaseCentre().minus(offset).length(), 0.015);
    }

    @Test
    void aHemisphereIsRightUpToItsEdgeAndZeroBeyondItAndItsBand() {
        double step = Math.toRadians(7.5);
        TabulatedResponse response = TabulatedResponse.of(
                ClosedFormTables.table(new AngleGrid(0, step, 13, 0, step, 48), BAND, ClosedFormTables::gain));
        assertRight(response, ClosedFormTables::gain, Math.PI / 2, 1e-3);
        assertEquals(0, length(response, Direction.ofDegrees(90.1, 5), 6e9).magnitude());
        assertEquals(0, length(response, Direction.ofDegrees(10, 5), 10.01e9).magnitude());
    }

    @Test
    void aLongCableIsRightBetweenItsSamples() {
        FeedFilter filter = TabulatedFilter.of(
                ClosedFormTables.network(ClosedFormTables.even(1e8, 20e9, 51), ClosedFormTables::cableTransfer));
        for (double hertz = 1.3e8; hertz < 20e9; hertz += 3.7e8) {
            assertEquals(
                    0,
                    filter.transfer(2 * Math.PI * hertz)
                            .plus(ClosedFormTables.cableTransfer(hertz).times(-1))
                            .magnitude(),
                    1e-4);
        }
    }

    /** Each G is the lossless, matched short dipole's, √(1.5 Z0 / 4π) sin θ, times 0.5: a gain of 1.5 less 6.02 dB. */
    @Test
    void theRealisedGainIsThatOfTheTable() throws Exception {
        var amplitude = new Phasor(0.5 * Math.sqrt(1.5 * FreeSpace.Z0 / (4 * Math.PI)), 0);
        Design design = design(ClosedFormTables.table(
                AngleGrid.sphere(18, 8),
                BAND,
                (direction, _) -> ClosedFormTables.across(direction, Vector3.Z).times(amplitude)));
        design.getExcitation().setCount(3);
        design.getExcitation().setPeriod(0.23e-9);
        PatternResult pattern = broadside(design);
        assertEquals(10 * Math.log10(1.5), pattern.directivity(0), 0.002);
        assertEquals(10 * Math.log10(1.5 / 4), pattern.realisedGain(0), 0.005);

        Metrics metrics = Metrics.measure(
                CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE), MetricOptions.of(design), Monitor.NONE);
        assertEquals(10 * Math.log10(1.5 / 4), metrics.get(Metric.PEAK_REALISED_GAIN), 0.005);

        ((ImportedElement) design.getElement()).getTable().setDriveKnown(false);
        assertEquals(Double.NaN, broadside(design).realisedGain(0));
    }

    @Test
    void aSoundTableGetsNoWarning() {
        assertEquals("", findings(design(ClosedFormTables.antenna(AngleGrid.sphere(18, 36), 36))));
    }

    /** The spectrum of the modulated pulse is symmetric about its carrier. */
    @Test
    void theEnergyOutsideTheBandIsStated() {
        Design design = design(ClosedFormTables.antenna(AngleGrid.sphere(18, 36), 36));
        ((ModulatedPulse) design.getExcitation().getPulse()).setFrequency(10e9);
        assertTrue(
                findings(design)
                        .startsWith("50 % of the pulse's energy lies outside the pattern's band of 3 GHz to 10 GHz"),
                findings(design));
    }

    /** An echo after 2 ns turns by 144° in a step of 200 MHz, and by 72° in the step that the warning asks for. */
    @Test
    void anEchoNeedsAFinerFrequencyStep() {
        ClosedFormTables.Gain echoing = (direction, hertz) -> ClosedFormTables.gain(direction, hertz)
                .times(Phasor.polar(0.3, -2 * Math.PI * hertz * 2e-9).plus(new Phasor(1, 0)));
        String warning = findings(design(ClosedFormTables.table(AngleGrid.sphere(12, 24), BAND, echoing)));
        assertTrue(warning.contains("step of 200 MHz resolves 5 ns") && warning.contains("steps of 100 MHz"), warning);
        PatternTable finer =
                ClosedFormTables.table(AngleGrid.sphere(12, 24), ClosedFormTables.even(3e9, 10e9, 71), echoing);
        assertEquals("", findings(design(finer)));
        assertRight(TabulatedResponse.of(finer), echoing, Math.PI, 0.012);
    }

    @Test
    void aLargeAntennaNeedsAFinerAngularStep() {
        ClosedFormTables.Gain wide = (direction, hertz) -> ClosedFormTables.gain(direction, hertz)
                .times(new Phasor(
                        Math.cos(2 * Math.PI * hertz * 0.08 * direction.unit().x() / FreeSpace.C), 0));
        String warning = findings(design(ClosedFormTables.table(AngleGrid.sphere(12, 24), BAND, wide)));
        assertTrue(warning.contains("angular step of 15°"), warning);
        assertEquals("", findings(design(ClosedFormTables.table(AngleGrid.sphere(36, 72), BAND, wide))));
    }

    @Test
    void oneFrequencyGivesNoPulse() {
        Design design =
                design(ClosedFormTables.table(AngleGrid.sphere(18, 36), new double[] {6e9}, ClosedFormTables::gain));
        assertTrue(findings(design).contains("--frequency 6GHz"), findings(design));
        String refusal = assertThrows(Exception.class, () -> broadside(design)).getMessage();
        assertTrue(refusal.contains("cannot give a pulse"), refusal);
    }

    private static PatternResult broadside(Design design) throws Exception {
        return CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE)
                .pattern(List.of(Direction.ofDegrees(90, 33)), Monitor.NONE);
    }

    private static Design design(PatternTable table) {
        ImportedElement element = ModelFactory.eINSTANCE.createImportedElement();
        element.setTable(table);
        return ClosedFormTables.design(element);
    }

    private static String findings(Design design) {
        return DesignCheck.of(design).stream().map(Finding::message).collect(Collectors.joining("\n"));
    }

    /** G = h · (−jωμ0) / (2π √R), within a share of its peak of 10, from the pole to a polar angle. */
    private static void assertRight(
            ElementResponse response, ClosedFormTables.Gain gain, double lastTheta, double tolerance) {
        var random = new Random(3);
        for (int i = 0; i < 300; i++) {
            double theta = i < 20 ? 0.004 * i : i < 40 ? lastTheta - 0.004 * (i - 20) : random.nextDouble(lastTheta);
            var direction = new Direction(theta, random.nextDouble(2 * Math.PI));
            double hertz = random.nextDouble(3e9, 10e9);
            TransverseField negated =
                    length(response, direction, hertz).times(new Phasor(0, hertz * FreeSpace.MU0 / Math.sqrt(50)));
            assertEquals(
                    0, negated.plus(gain.at(direction, hertz)).magnitude(), 10 * tolerance, direction + " at " + hertz);
        }
    }

    private static TransverseField length(ElementResponse response, Direction direction, double hertz) {
        return new ArrayElement("1", Pose.at(Vector3.ZERO), response, Feed.of(1, 0))
                .potential(direction, 2 * Math.PI * hertz);
    }
}
