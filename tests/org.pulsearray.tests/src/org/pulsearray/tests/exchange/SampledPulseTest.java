package org.pulsearray.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.pulsearray.design.pulse.Conditioning;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.design.pulse.Recording;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.units.Samples;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Pulse;

class SampledPulseTest {
    @Test
    void followsTheRecordBetweenItsSamplesWithAPeakOfOne() {
        SampledPulse shape = record(-1e-10, 2e-12, 500, time -> 3 - 0.2 * MonocycleSamples.at(time));
        Conditioning used = Recording.conditioning(shape);
        Pulse pulse = Pulses.of(shape);
        assertEquals(3, used.baseline(), 1e-9);
        assertEquals(MonocycleSamples.WIDTH, pulse.width(), 1e-4 * MonocycleSamples.WIDTH);
        for (double time = -2e-10; time < 1e-9; time += 0.77e-12) {
            assertEquals(-MonocycleSamples.at(time), pulse.value(time - used.gateStart()), 1e-4);
        }
    }

    @Test
    void valueSlopeAndSpectrumAreOfOneFunction() {
        var random = new Random(1);
        Pulse pulse =
                Pulses.of(record(-1e-9, 2e-12, 2000, time -> MonocycleSamples.at(time) + 0.01 * random.nextGaussian()));
        double step = 0.05e-12;
        for (double omega : new double[] {0, 3e10, 1.2e11, -5e10}) {
            var sum = new Phasor(0, 0);
            for (double time = pulse.start(); time < pulse.end(); time += step) {
                sum = sum.plus(Phasor.polar(pulse.value(time) * step, -omega * time));
            }
            assertEquals(0, sum.plus(pulse.spectrum(omega).times(-1)).magnitude(), 1e-9 * MonocycleSamples.WIDTH);
        }
        for (double time = pulse.start() - 1e-11; time < pulse.end() + 1e-11; time += 1.3e-12) {
            double quotient = (pulse.value(time + 1e-15) - pulse.value(time - 1e-15)) / 2e-15;
            assertEquals(quotient, pulse.slope(time), 1e-7 / MonocycleSamples.WIDTH);
        }
    }

    @Test
    void keepsAUnipolarPulseThatFillsItsRecord() {
        assertFollows(time -> Math.pow(Math.sin(Math.PI * time / 2e-10), 4), 0, 1e-12, 201);
    }

    @Test
    void keepsBothOfTwoPulsesAndTheCarrierOfABurst() {
        assertFollows(
                time -> MonocycleSamples.at(time) + 0.05 * MonocycleSamples.at(time - 1.5e-9), -1e-10, 2e-12, 1500);
        assertFollows(time -> Math.cos(5e10 * time) * Math.exp(-Math.pow(time / 5e-10, 2)), -2e-9, 5e-12, 801);
    }

    @Test
    void aTrapezoidGivenByItsCornersKeepsItsFlatTop() {
        SampledPulse shape = ModelFactory.eINSTANCE.createSampledPulse();
        shape.setTimes(Samples.of(0, 1e-9, 1.03e-9, 1.2e-9, 1.23e-9, 1e-6));
        shape.setValues(Samples.of(0, 0, 1, 1, 0, 0));
        Conditioning used = Recording.conditioning(shape);
        assertEquals(0.5, used.recorded(1.015e-9), 0.01);
        for (double time = 1.03e-9; time < 1.2e-9; time += 1e-12) {
            assertEquals(1, used.recorded(time), 0.01);
        }
    }

    @Test
    void thinsARecordThatIsSampledFarTooFinely() {
        assertFollows(MonocycleSamples::at, -1e-10, 2e-15, 400_000);
    }

    @Test
    void theUsersGateBaselineAndBandLimitHold() {
        SampledPulse shape = record(
                0,
                2e-12,
                1500,
                time -> 1 + MonocycleSamples.at(time - 1e-10) + 0.5 * MonocycleSamples.at(time - 1.5e-9));
        shape.setGateStart(1.2e-9);
        shape.setBaseline(1);
        assertEquals(0.5, Recording.conditioning(shape).height(), 1e-4);
        assertEquals(1, Recording.conditioning(shape).recorded(1.5e-10), 1e-6);
        shape.setBandLimit(10e9);
        Pulse pulse = Pulses.of(shape);
        assertTrue(pulse.spectrum(2 * Math.PI * 10e9).magnitude()
                < 1e-4 * pulse.spectrum(2 * Math.PI * 4e9).magnitude());
    }

    @Test
    void findsOnePulseInALongNoisyRecordAndSurveysItOnce() {
        var random = new Random(2);
        SampledPulse shape =
                record(-1e-6, 2e-12, 1_000_000, time -> MonocycleSamples.at(time) - 0.3 + 0.01 * random.nextGaussian());
        Conditioning used = Recording.conditioning(shape);
        assertEquals(-0.3, used.baseline(), 1e-4);
        assertEquals(0.01, used.noise(), 1e-3);
        assertTrue(used.gateStart() < 0 && used.gateStart() > -2e-10, used.toString());
        assertTrue(used.gateEnd() > 3e-10 && used.gateEnd() < 6e-10, used.toString());
        assertSame(Pulses.of(shape), Pulses.of(EcoreUtil.copy(shape)));
    }

    @Test
    void noiseAloneIsAnErrorAndACutPulseAWarning() {
        var random = new Random(3);
        assertTrue(Recording.check(record(0, 1e-12, 5000, _ -> random.nextGaussian()))
                .getFirst()
                .isError());
        var cut = Recording.check(record(-1e-10, 2e-12, 130, MonocycleSamples::at))
                .getFirst();
        assertTrue(!cut.isError() && cut.message().contains("not at its baseline"), cut.message());
    }

    private static void assertFollows(DoubleUnaryOperator signal, double start, double step, int count) {
        Conditioning used = Recording.conditioning(record(start, step, count, signal));
        assertEquals(List.of(), used.remarks());
        for (double time = start; time < start + (count - 1) * step; time += 0.77e-12) {
            assertEquals(signal.applyAsDouble(time), used.recorded(time), 5e-4, "at " + time);
        }
    }

    private static SampledPulse record(double start, double step, int count, DoubleUnaryOperator signal) {
        SampledPulse pulse = ModelFactory.eINSTANCE.createSampledPulse();
        pulse.setStart(start);
        pulse.setStep(step);
        pulse.setValues(Samples.of(IntStream.range(0, count)
                .mapToDouble(i -> signal.applyAsDouble(start + i * step))
                .toArray()));
        return pulse;
    }
}
