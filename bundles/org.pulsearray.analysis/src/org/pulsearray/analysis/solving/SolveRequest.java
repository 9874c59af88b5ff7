package org.pulsearray.analysis.solving;

import java.util.ArrayList;
import java.util.List;
import org.pulsearray.analysis.design.DesignCheck;
import org.pulsearray.analysis.design.Problems;
import org.pulsearray.model.Design;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Settings;

/** All that one solve needs. It is immutable, so the design may change while it runs. */
public record SolveRequest(Problem problem, InstalledSolver solver, Settings settings) {
    /** Everything that stands against solving the design with its solver, errors and warnings. */
    public static List<Finding> check(Design design) {
        var findings = new ArrayList<>(DesignCheck.of(design));
        findings.addAll(SolverChoices.check(design.getSolver()));
        return findings;
    }

    /** @throws InputException with the first error that {@link #check} finds */
    public static SolveRequest of(Design design) throws InputException {
        DesignCheck.requireNoError(check(design));
        return ofChecked(design);
    }

    /** For a design in which {@link #check} has found no error. */
    public static SolveRequest ofChecked(Design design) {
        InstalledSolver solver = Solvers.find(design.getSolver().getId()).orElseThrow();
        Settings settings = SolverChoices.settings(design.getSolver(), solver.info(), new ArrayList<>());
        return new SolveRequest(Problems.of(design), solver, settings);
    }

    /** The same solver on another problem. */
    public SolveRequest with(Problem other) {
        return new SolveRequest(other, solver, settings);
    }
}
