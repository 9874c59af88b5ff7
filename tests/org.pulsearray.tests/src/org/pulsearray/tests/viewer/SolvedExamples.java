package org.pulsearray.tests.viewer;

import java.util.function.Consumer;
import org.pulsearray.model.Design;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.tests.Checkout;

/** Solves the examples for plots. */
final class SolvedExamples {
    private SolvedExamples() {}

    static SolvedDesign solved(String name) throws Exception {
        return solved(name, _ -> {});
    }

    static SolvedDesign solved(String name, Consumer<Design> change) throws Exception {
        Design design =
                ProjectFile.load(Checkout.example(name)).project().getDesigns().getFirst();
        change.accept(design);
        return new SolvedDesign(design, CheckedSolution.solve(SolveRequest.of(design), Monitor.NONE), Monitor.NONE);
    }
}
