package org.pulsearray.solving.conformance;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solving.plugins.InstalledSolver;

/** The conformance suite. */
public final class Conformance {
    private interface Test {
        Score run(Bench bench) throws SolverException;
    }

    private record Check(String name, Test test) {}

    private static final List<Check> CHECKS = List.of(
            new Check("Description and settings", Conduct::description),
            new Check("Cancellation", Conduct::cancellation),
            new Check("Small loop: directivity", bench -> ClosedForms.doughnut(bench, Bench.LOOP)),
            new Check("Short dipole: directivity", bench -> ClosedForms.doughnut(bench, Bench.DIPOLE)),
            new Check("Radiated energy", ClosedForms::radiatedEnergy),
            new Check("Waveform: sign and delay", ClosedForms::waveform),
            new Check("Waveform: rate and energy", ClosedForms::consistency),
            new Check("Steered pair: energy", ClosedForms::pairEnergy),
            new Check("Steered pair: fidelity", ClosedForms::pairFidelity),
            new Check("Coded train: energy", ClosedForms::train),
            new Check("Crossed pair: fidelity", ClosedForms::crossed),
            new Check("Determinism", Conduct::determinism));

    private Conformance() {}

    /** The checks, in order. */
    public static List<String> names() {
        return CHECKS.stream().map(Check::name).toList();
    }

    /** Hands over each verdict as soon as it is known. A check that takes longer than {@code seconds} fails. */
    public static void run(InstalledSolver solver, Settings settings, double seconds, Consumer<Verdict> verdicts) {
        for (Check check : CHECKS) {
            Score score;
            try {
                score = check.test().run(new Bench(solver, settings, cancelledAfter(seconds)));
            } catch (SolverException failure) {
                score = Score.of(false, failure.getMessage());
            } catch (CancellationException _) {
                score = Score.of(false, "no answer within " + Quantity.NUMBER.display(seconds, 3) + " s");
            }
            verdicts.accept(new Verdict(check.name(), score.grade(), score.detail()));
        }
    }

    static Monitor cancelledAfter(double seconds) {
        long start = System.nanoTime();
        return () -> System.nanoTime() - start > seconds * 1e9;
    }
}
