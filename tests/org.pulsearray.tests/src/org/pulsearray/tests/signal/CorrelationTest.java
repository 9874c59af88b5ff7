package org.pulsearray.tests.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.pulsearray.solving.signal.Correlation;
import org.pulsearray.solving.signal.Field;
import org.pulsearray.solving.signal.Trace;

class CorrelationTest {
    @Test
    void gaussiansOfTwoWidthsOnDifferentSamplesMeetTheClosedForm() {
        // Their fidelity is √(2 a b / (a² + b²)).
        Correlation correlation =
                Correlation.of(sampled(-20, 0.5, t -> gaussian(t - 3.217, 1)), sampled(-25, 0.37, t -> gaussian(t, 2)));
        assertEquals(Math.sqrt(0.8), correlation.fidelity(), 1e-7);
        assertEquals(3.217, correlation.lag(), 1e-4);
    }

    @Test
    void theMaximumIsSignedAndGlobalAndLiesBetweenSamples() {
        // The strongest copy is inverted, and the best of the others is off the samples.
        Trace echoes = sampled(
                -20, 0.5, t -> gaussian(t + 10, 0.7) + 1.001 * gaussian(t - 10.0625, 0.7) - 2 * gaussian(t - 30, 0.7));
        Correlation correlation = Correlation.of(echoes, sampled(-20, 0.5, t -> gaussian(t, 0.7)));
        assertEquals(1.001 / Math.sqrt(1 + 1.001 * 1.001 + 4), correlation.fidelity(), 1e-6);
        assertEquals(10.0625, correlation.lag(), 1e-3);
    }

    @Test
    void silenceHasNoFidelity() {
        assertTrue(Double.isNaN(Correlation.of(sampled(0, 1, _ -> 0), sampled(-20, 1, t -> gaussian(t, 2)))
                .fidelity()));
    }

    @Test
    void peakPolarisationAndSpectrumOfAGaussian() {
        Trace pulse = sampled(-20, 0.5, t -> gaussian(t - 0.2, 1));
        var field = new Field(pulse.scaled(3), pulse.scaled(-4));
        assertEquals(5, field.peak(), 1e-6);
        assertEquals(25 * Math.sqrt(Math.PI), field.principal().energy(), 1e-9);
        Trace spectrum = pulse.spectrum();
        assertEquals(
                Math.sqrt(2 * Math.PI) * gaussian(2 * Math.PI * spectrum.place(40), 1), spectrum.values()[40], 1e-9);
    }

    private static double gaussian(double time, double sigma) {
        return Math.exp(-time * time / (2 * sigma * sigma));
    }

    private static Trace sampled(double start, double step, DoubleUnaryOperator function) {
        double[] values = new double[150];
        Arrays.setAll(values, i -> function.applyAsDouble(start + i * step));
        return new Trace(start, step, values);
    }
}
