package org.pulsearray.cli.plugins;

import java.util.ArrayList;
import java.util.List;
import org.pulsearray.cli.SolverOptions;
import org.pulsearray.cli.Subcommand;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.SolverChoice;
import org.pulsearray.model.io.InputException;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solving.SolverChoices;
import org.pulsearray.solving.Solvers;
import org.pulsearray.solving.conformance.CheckResult;
import org.pulsearray.solving.conformance.CheckResult.Grade;
import org.pulsearray.solving.conformance.Conformance;
import org.pulsearray.solving.plugins.InstalledSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pulsearray check-solver}. */
@Command(description = "Hold a solver to closed forms, cancellation and determinism; exit status 1 if it fails.")
public final class CheckSolverCommand extends Subcommand {
    @Parameters(paramLabel = "ID", description = "The solver.")
    String id = "";

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the solver; may be repeated.")
    List<String> texts = new ArrayList<>();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time for each check; 60, unless given.")
    int seconds = 60;

    @Override
    public Integer call() throws InputException {
        if (seconds < 1) {
            throw new InputException("--timeout is " + seconds + ". Give 1 second or more.");
        }
        InstalledSolver solver = Solvers.find(id).orElseThrow(() -> new InputException(Solvers.absence(id)));
        SolverChoice choice = ModelFactory.eINSTANCE.createSolverChoice();
        SolverOptions.apply(choice, id, texts);
        Settings settings = SolverChoices.settings(choice, solver.info(), new ArrayList<>());

        out().println(id + ": " + solver.info().name() + " " + solver.info().version() + ", from " + solver.bundle());
        row("Check", "Result", "Detail");
        var verdicts = new ArrayList<CheckResult>();
        Conformance.run(solver, settings, seconds, verdict -> {
            verdicts.add(verdict);
            row(verdict.check(), verdict.grade().name(), verdict.detail());
        });
        long failed = count(verdicts, Grade.FAIL);
        out().println("Passed " + count(verdicts, Grade.PASS) + ", failed " + failed + ", skipped "
                + count(verdicts, Grade.SKIP) + ".");
        return failed == 0 ? 0 : 1;
    }

    private void row(String check, String result, String detail) {
        int width = Conformance.names().stream().mapToInt(String::length).max().orElseThrow();
        out().printf("%-" + width + "s  %-6s  %s%n", check, result, detail).flush();
    }

    private static long count(List<CheckResult> verdicts, Grade grade) {
        return verdicts.stream().filter(verdict -> verdict.grade() == grade).count();
    }
}
