package org.pulsearray.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.pulsearray.design.pulse.Pulses;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.PulseShape;
import org.pulsearray.model.SampledPulse;
import org.pulsearray.model.units.Samples;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.SolveRequest;

/** How far the pattern of an 8-bit capture with 1 % noise and an offset lies from that of the clean monocycle. */
final class NoiseBenchmark implements Benchmark {
    private static final int CAPTURES = 100;
    private static final double LEVELS_PER_PEAK = 256 / 2.5;
    private static final List<Direction> CUT = IntStream.rangeClosed(0, 180)
            .mapToObj(theta -> Direction.ofDegrees(theta, 90))
            .toList();

    @Override
    public void run(List<String> arguments) throws Exception {
        PulseShape monocycle = ModelFactory.eINSTANCE.createMonocycle();
        PatternResult clean = pattern(monocycle);
        double peak = IntStream.range(0, CUT.size())
                .mapToDouble(clean::directivity)
                .max()
                .orElseThrow();
        int[] beam = IntStream.range(0, CUT.size())
                .filter(i -> clean.directivity(i) > peak - 3)
                .toArray();
        int[] within = IntStream.range(0, CUT.size())
                .filter(i -> clean.directivity(i) > peak - 10)
                .toArray();
        int[] tops = Arrays.stream(within)
                .filter(i -> clean.directivity(i) > peak - 7)
                .filter(i -> clean.directivity(i) >= clean.directivity(Math.max(0, i - 1))
                        && clean.directivity(i) >= clean.directivity(Math.min(180, i + 1)))
                .toArray();
        for (double step : new double[] {2e-12, 5e-12, 10e-12}) {
            var noisy = new ArrayList<PatternResult>();
            var random = new Random(1);
            for (int i = 0; i < CAPTURES; i++) {
                noisy.add(pattern(capture(Pulses.of(monocycle), step, random)));
            }
            System.out.printf(Locale.ROOT, "Samples %.0f ps apart%n", step * 1e12);
            print("main beam", beam, clean, noisy);
            print("tops of lobes within 7 dB", tops, clean, noisy);
            print("all within 10 dB", within, clean, noisy);
        }
    }

    private static SampledPulse capture(Pulse pulse, double step, Random random) {
        SampledPulse capture = ModelFactory.eINSTANCE.createSampledPulse();
        capture.setStep(step);
        double trigger = 300 + random.nextDouble();
        capture.setValues(Samples.of(IntStream.range(0, 1000)
                .mapToDouble(i -> pulse.value((i - trigger) * step) + 0.07 + 0.01 * random.nextGaussian())
                .map(value -> Math.rint(value * LEVELS_PER_PEAK))
                .toArray()));
        return capture;
    }

    private static PatternResult pattern(PulseShape shape) throws Exception {
        Design design = Structure.newProject().getDesigns().getFirst();
        design.getSteering().setTheta(Math.toRadians(30));
        design.getExcitation().setPulse(shape);
        return CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE).pattern(CUT, Monitor.NONE);
    }

    private static void print(String where, int[] directions, PatternResult clean, List<PatternResult> noisy) {
        double[] decibels = largestErrors(directions, clean, noisy, PatternResult::directivity);
        double[] fidelities = largestErrors(directions, clean, noisy, PatternResult::fidelity);
        System.out.printf(
                Locale.ROOT,
                "  %-27s directivity: median %.3f dB, worst %.3f dB; fidelity: worst %.4f%n",
                where,
                decibels[CAPTURES / 2],
                decibels[CAPTURES - 1],
                fidelities[CAPTURES - 1]);
    }

    /** One for each capture, in rising order. */
    private static double[] largestErrors(
            int[] directions,
            PatternResult clean,
            List<PatternResult> noisy,
            ToDoubleBiFunction<PatternResult, Integer> value) {
        return noisy.stream()
                .mapToDouble(result -> Arrays.stream(directions)
                        .mapToDouble(i -> Math.abs(value.applyAsDouble(result, i) - value.applyAsDouble(clean, i)))
                        .max()
                        .orElseThrow())
                .sorted()
                .toArray();
    }
}
