package org.pulsearray.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.design.Problems;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ToleranceStudy;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Radiator;
import org.pulsearray.study.Spread;
import org.pulsearray.study.StudyPlan;
import org.pulsearray.study.Tolerance;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.Cli;
import org.pulsearray.tests.Outcome;

class ToleranceTest {
    private static final double SIGMA = 30e-12;
    private static final int COUNT = 8;

    @TempDir
    Path folder;

    /**
     * Delay errors of deviation s weigh the cross terms at ω with exp(−ω² s²). A short dipole sending a Gaussian
     * monocycle radiates ω⁴ exp(−ω² σ²), so in the beam the mean energy is Φ₁ (N + N (N − 1) (1 + s² / σ²)^(−5/2)).
     */
    @Test
    void theMeanEnergyMeetsTheClosedForm() throws Exception {
        int trials = 400;
        run("out", "--delay-error 20ps --metrics radiated_energy_J,steered_directivity_dB --trials " + trials)
                .assertSuccess();

        double single = FreeSpace.ENERGY_FACTOR * 1e-6 * Math.E * 0.75 * Math.sqrt(Math.PI) / SIGMA;
        double expected = single * (COUNT + COUNT * (COUNT - 1) * Math.pow(1 + 4.0 / 9, -2.5));
        var energy = new SummaryStatistics();
        double[] total = column("out", "radiated_energy_J");
        double[] directivity = column("out", "steered_directivity_dB");
        for (int i = 0; i < trials; i++) {
            energy.addValue(total[i] * Math.pow(10, directivity[i] / 10) / (4 * Math.PI));
        }
        double error = energy.getStandardDeviation() / Math.sqrt(trials);
        assertTrue(error < 0.025 * expected, "The test must be able to fail");
        assertEquals(expected, energy.getMean(), 3 * error);

        Path bands = folder.resolve("out/tolerance-bands.csv");
        int beam = StudyOutputs.texts(bands, "angle_deg").indexOf("90");
        assertEquals(energy.getMean(), StudyOutputs.numbers(bands, "mean_energy_J_per_sr")[beam], 1e-5 * expected);
        Arrays.sort(directivity);
        assertEquals(directivity[19], StudyOutputs.numbers(bands, "p5_directivity_dB")[beam], 1e-4);
        assertEquals(directivity[379], StudyOutputs.numbers(bands, "p95_directivity_dB")[beam], 1e-4);
    }

    @Test
    void theAffordableSkewIsWhereTheYieldFalls() throws Exception {
        String common = "--trials 20 --at-least steered_fidelity=0.95 --metrics steered_fidelity --gain-error 1dB ";
        run("skew", common + "--required-yield 90%").assertSuccess();
        double skew = number("skew", "affordable_skew_ps");
        run("at", common + "--delay-error " + skew + "ps").assertSuccess();
        run("beyond", common + "--delay-error " + 1.01 * skew + "ps").assertSuccess();

        assertTrue(number("at", "yield") >= 0.9);
        assertTrue(number("beyond", "yield") < 0.9);
        long good = Arrays.stream(column("beyond", "steered_fidelity"))
                .filter(fidelity -> fidelity >= 0.95)
                .count();
        assertEquals(good / 20.0, number("beyond", "yield"));
    }

    @Test
    void theSeedAloneDecidesTheResults() throws Exception {
        String options = "--trials 5 --delay-error 9ps --position-error 1mm --gain-error 1dB --failure-rate 0.2 ";
        run("one", options + "--threads 1").assertSuccess();
        run("many", options + "--threads 7").assertSuccess();
        run("other", options + "--seed 2 --metrics radiated_energy_J").assertSuccess();

        assertEquals(StudyOutputs.files(folder.resolve("one")), StudyOutputs.files(folder.resolve("many")));
        assertNotEquals(column("one", "radiated_energy_J")[0], column("other", "radiated_energy_J")[0]);
    }

    @Test
    void thePeaksAnglesShowThePointingErrorOnTheSeamAndDespiteAMirrorBeam() throws Exception {
        Path project = folder.resolve("seam.parray");
        Cli.run("new", project, "--layout", "rectangular", "--normal", "0,1,0", "--steer", "30,0", "--pulses", 1)
                .assertSuccess();
        Cli.run(
                        "tolerance",
                        project,
                        "--position-error",
                        "1mm",
                        "--trials",
                        12,
                        "--metrics",
                        "peak_phi_deg,peak_theta_deg",
                        "--out",
                        folder.resolve("out"))
                .assertSuccess();

        Spread spread = Spread.of(column("out", "peak_phi_deg"));
        assertTrue(spread.percentile(5) < 0 && spread.percentile(95) > 0 && spread.deviation() < 5);
        assertEquals(30, Spread.of(column("out", "peak_theta_deg")).percentile(95), 3);
    }

    @Test
    void aDeadArrayFailsItsTrial() throws Exception {
        Outcome outcome = run("out", "--trials 2 --failure-rate 100% --at-most sidelobe_level_dB=0dB")
                .assertSuccess();

        assertTrue(outcome.out().contains("Every element has failed"), outcome.out());
        assertEquals(0, number("out", "yield"));
    }

    @Test
    void errorsHaveTheSizesThatWereAsked() throws Exception {
        Design design = ProjectFile.load(Checkout.example("study-tolerance"))
                .project()
                .getDesigns()
                .getFirst();
        ((ToleranceStudy) design.getStudies().getFirst()).setFailureRate(0.1);
        var plan = (Tolerance) StudyPlan.of(design.getStudies().getFirst());
        var built = new ArrayList<Radiator>();
        for (int trial = 1; trial <= 2000; trial++) {
            built.addAll(plan.built(Problems.of(design), trial).radiators());
        }
        List<Radiator> alive = built.stream().filter(one -> one.weight() != 0).toList();

        assertEquals(0.9, alive.size() / (double) built.size(), 0.01);
        assertEquals(0.2e-3, rms(built, one -> one.position().x()), 0.004e-3);
        assertEquals(0.2e-3, rms(built, one -> one.position().y()), 0.004e-3);
        assertEquals(5e-12, rms(built, Radiator::delay), 0.1e-12);
        assertEquals(0.5, rms(alive, one -> 20 * Math.log10(one.weight())), 0.01);
    }

    @Test
    void percentilesLeaveUndefinedValuesOut() {
        Spread spread = Spread.of(new double[] {3, Double.NaN, Double.NEGATIVE_INFINITY, 2, 1});

        assertEquals(Double.NEGATIVE_INFINITY, spread.percentile(5));
        assertEquals(1, spread.percentile(50));
        assertEquals(3, spread.percentile(95));
    }

    @Test
    void percentilesArePrintedOnlyIfTheTrialsDiffer() throws Exception {
        String search = "--at-least steered_fidelity=0.95 --find-skew --trials 3 --metrics steered_fidelity";
        String alike = run("alike", search).assertSuccess().out();
        assertTrue(alike.contains("A skew of up to") && !alike.contains("Median"), alike);
        assertTrue(run("skewed", search + " --delay-error 5ps")
                .assertSuccess()
                .out()
                .contains("Median"));
    }

    @Test
    void refusesWhatCannotBeRun() throws Exception {
        run("out", "--trials 5").assertRefused("--delay-error");
        run("out", "--find-skew").assertRefused("limit");
        run("out", "--delay-error 5").assertRefused("--delay-error", "no unit");
        run("out", "--delay-error 5ps --at-least gain=3").assertRefused("steered_fidelity");
        run("out", "--failure-rate 5").assertRefused("--failure-rate", "from 0 to 1");
    }

    private static double rms(List<Radiator> radiators, ToDoubleFunction<Radiator> value) {
        return Math.sqrt(
                radiators.stream().mapToDouble(value).map(x -> x * x).average().orElseThrow());
    }

    private Outcome run(String name, String options) throws Exception {
        var project = Structure.newProject();
        Design design = project.getDesigns().getFirst();
        var pulse = ModelFactory.eINSTANCE.createGaussianMonocycle();
        pulse.setSigma(SIGMA);
        var dipole = ModelFactory.eINSTANCE.createDipole();
        dipole.setLength(1e-3);
        design.getExcitation().setPulse(pulse);
        design.getExcitation().setCount(1);
        design.setElement(dipole);
        ProjectFile.save(project, folder.resolve("dipoles.parray"));
        var words = new ArrayList<Object>(
                List.of("tolerance", folder.resolve("dipoles.parray"), "--out", folder.resolve(name)));
        words.addAll(List.of(options.split(" ")));
        return Cli.run(words.toArray());
    }

    private double[] column(String name, String column) throws Exception {
        return StudyOutputs.numbers(folder.resolve(name).resolve("tolerance.csv"), column);
    }

    private double number(String name, String key) throws Exception {
        return StudyOutputs.json(folder.resolve(name).resolve("tolerance.json"))
                .get(key)
                .getAsDouble();
    }
}
