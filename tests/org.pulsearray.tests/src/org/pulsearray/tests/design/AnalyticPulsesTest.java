package org.pulsearray.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pulse;

class AnalyticPulsesTest {
    private static final int STEPS = 40_000;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<monocycle/>",
                "<monocycle power='3.3' rise='2 ns'/>",
                "<monocycle power='400'/>",
                "<powerExponential power='2.5'/>",
                "<modulatedPulse/>",
                "<gaussianMonocycle/>",
                "<gaussianDoublet/>"
            })
    void peakSlopeSupportAndSpectrumAgreeWithTheValues(String shape) throws Exception {
        Pulse pulse = pulse(shape);
        double step = (pulse.end() - pulse.start()) / STEPS;
        double omega = 1.3 / pulse.width();
        double peak = 0;
        var transform = new Phasor(0, 0);
        for (int i = 0; i < STEPS; i++) {
            double time = pulse.start() + (i + 0.5) * step;
            peak = Math.max(peak, Math.abs(pulse.value(time)));
            transform = transform.plus(Phasor.polar(pulse.value(time) * step, -omega * time));
            double difference = (pulse.value(time + step / 8) - pulse.value(time - step / 8)) / (step / 4);
            assertEquals(difference, pulse.slope(time), 1e-5 / pulse.width());
        }
        assertEquals(1, peak, 1e-5);
        assertEquals(0, transform.plus(pulse.spectrum(omega).times(-1)).magnitude(), 1e-7 * pulse.width());
        assertTrue(Math.abs(pulse.value(pulse.start())) <= 1e-9 && Math.abs(pulse.value(pulse.end())) <= 1e-9);
    }

    @Test
    void thePapersMonocycleGivesTheSideOfItsLoop() throws Exception {
        Pulse pulse = pulse("<monocycle rise='100 ps' power='5'/>");
        assertEquals(0.767298e-3, FreeSpace.C * pulse.width() / 20, 1e-9);
        assertEquals(0, pulse.value(100e-12), 1e-15);
    }

    private static Pulse pulse(String shape) throws Exception {
        return Pulses.of(Designs.of("<excitation>" + shape + "</excitation>")
                .getExcitation()
                .getPulse());
    }
}
