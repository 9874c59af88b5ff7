package org.pulsearray.tests.viewer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.units.Triple;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Layer;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.plot.results.EyeFigure;
import org.pulsearray.plot.results.PlottedResult;
import org.pulsearray.plot.results.SignalFigures;
import org.pulsearray.results.RadiatedSignal;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.tests.Plotted;

class SignalFigureTest {
    private static final double LENGTH = 1e-4;
    private static final double SIGMA = 30e-12;

    /** μ0 L sin θ / (4π r), at θ = 30° and r = 2 m. */
    private static final double GAIN = 1e-7 * LENGTH * 0.5 / 2;

    static void shortDipole(Design design) {
        var dipole = ModelFactory.eINSTANCE.createDipole();
        dipole.setLength(LENGTH);
        dipole.setAxis(new Triple(0, 0, 1));
        var pulse = ModelFactory.eINSTANCE.createGaussianMonocycle();
        pulse.setSigma(SIGMA);
        design.setElement(dipole);
        design.getExcitation().setPulse(pulse);
        design.getExcitation().setCount(1);
        design.getObservation().setDistance(2);
    }

    private static SignalFigures signal(SolvedDesign solved, double theta, double phi) throws Exception {
        return new SignalFigures(
                PlottedResult.alone(solved),
                RadiatedSignal.ofEach(List.of(solved), Direction.ofDegrees(theta, phi), Monitor.NONE));
    }

    private static double greatest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    /** The monocycle x exp((1 − x²) / 2) is steepest in its middle, with slope √e / σ. */
    @Test
    void aShortDipoleSendsTheSlopeOfItsCurrent() throws Exception {
        SignalFigures signal = signal(SolvedExamples.solved("single-rhombus", SignalFigureTest::shortDipole), 30, 10);
        var figure = (XyFigure) signal.waveform();
        assertEquals("mV/m", figure.y().unit());
        double peak = 1e3 * GAIN * Math.sqrt(Math.E) / SIGMA;
        assertEquals(
                List.of("Reference Eθ", "Eθ", "Eφ"),
                figure.curves().stream().map(Curve::label).toList());
        assertEquals(peak, greatest(figure.curves().get(1).y()), 0.01 * peak);
        assertEquals(0, greatest(figure.curves().get(2).y()), 1e-9);
        assertArrayEquals(figure.curves().get(0).y(), figure.curves().get(1).y(), 1e-3 * peak);
        assertEquals(1, signal.signalFidelities().get(1), 0.001);
    }

    /** That slope has the spectrum √(2πe) (ωσ)² exp(−(ωσ)² / 2), which peaks at ωσ = √2. */
    @Test
    void itsSpectrumPeaksWhereTheClosedFormDoes() throws Exception {
        var figure = (XyFigure) signal(SolvedExamples.solved("single-rhombus", SignalFigureTest::shortDipole), 30, 10)
                .spectrum();
        Curve curve = figure.curves().get(1);
        assertEquals(
                List.of("GHz", "pV/m/Hz"), List.of(figure.x().unit(), figure.y().unit()));
        assertEquals(1e12 * GAIN * Math.sqrt(2 * Math.PI * Math.E) * 2 / Math.E, greatest(curve.y()), 0.01);
        assertEquals(
                Math.sqrt(2) / SIGMA / (2e9 * Math.PI), Plotted.at(curve.y(), curve.x(), greatest(curve.y())), 0.1);
    }

    @Test
    void inDecibelsItFollowsTheClosedFormDownFromItsPeak() throws Exception {
        Curve curve = signal(SolvedExamples.solved("single-rhombus", SignalFigureTest::shortDipole), 30, 10)
                .spectrumLevel()
                .curves()
                .get(1);
        int checked = 0;
        for (int i = 0; i < curve.x().length; i++) {
            double half = Math.pow(2e9 * Math.PI * curve.x()[i] * SIGMA, 2) / 2;
            double level = 20 * Math.log10(half * Math.exp(1 - half));
            if (level > -30) {
                assertEquals(level, curve.y()[i], 0.1);
                checked++;
            }
        }
        assertTrue(checked > 50);
    }

    @Test
    void theCorrelationPeaksAtThePapersFidelity() throws Exception {
        SignalFigures signal = signal(SolvedExamples.solved("line8-broadside-upright"), 0, 0);
        assertEquals(0.662, signal.fidelity(), 0.001);
        assertEquals(
                0.662,
                Arrays.stream(signal.correlation().curves().getFirst().y())
                        .max()
                        .orElseThrow(),
                0.005);
    }

    @Test
    void aNullShowsNoRoundingNoise() throws Exception {
        SignalFigures signal = signal(SolvedExamples.solved("line8-broadside-upright"), 90, 0);
        for (var figure : List.of(signal.waveform(), signal.spectrum(), signal.correlation())) {
            assertTrue(figure.title().contains("a null"), figure.title());
            figure.curves().forEach(curve -> assertEquals(0, greatest(curve.y())));
        }
        assertEquals(List.of(Double.NaN, Double.NaN, Double.NaN), signal.signalFidelities());
    }

    @Test
    void bipolarBitsInTheBeamAreReadAsPlusAndMinusOne() throws Exception {
        SolvedDesign coded = SolvedExamples.solved("coded-train");
        var layers = EyeFigure.of(coded, coded.beam(), coded.eye(coded.beam(), Monitor.NONE))
                .layers();
        for (int i = 0; i < 2; i++) {
            var traces = (Layer.Traces) layers.get(i);
            assertEquals(16 - i, traces.y().length);
            for (double[] sweep : traces.y()) {
                assertEquals(1 - 2 * i, Plotted.at(traces.x(), sweep, 0), 0.01);
            }
        }
    }
}
