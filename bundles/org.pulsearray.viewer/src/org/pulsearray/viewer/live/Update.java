package org.pulsearray.viewer.live;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.model.Design;
import org.pulsearray.model.io.InputException;
import org.pulsearray.plot.results.SolvedDesign;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.SolverInfo.Capability;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.solving.Solvers;

/**
 * Brings one design's result up to date, solving only if the physics or the solver's plugin has changed.
 *
 * @param original the design in the editor, which other threads must not read
 */
record Update(Design original, Design snapshot, @Nullable SolvedDesign last) {
    /** Empty if that takes a slow solver and nobody asked for it. */
    Optional<SolvedDesign> run(boolean asked, Monitor monitor) throws SolverException, InputException {
        SolvedDesign known = last;
        if (known != null
                && !Solvers.installed().contains(known.analysis().request().solver())) {
            known = null;
        }
        if (known != null && EcoreUtil.equals(known.design(), snapshot)) {
            return Optional.of(known);
        }
        SolveRequest request = SolveRequest.of(snapshot);
        if (known != null && EcoreUtil.equals(physics(known.design()), physics(snapshot))) {
            return Optional.of(new SolvedDesign(snapshot, known.analysis(), monitor));
        }
        boolean live = request.solver().info().has(Capability.LIVE);
        if (!live && !asked) {
            return Optional.empty();
        }
        double share = live ? 0.1 : 0.8;
        CheckedSolution analysis = CheckedSolution.solve(request, monitor.part(0, share));
        analysis.radiatedEnergy(monitor.part(share, 0.95));
        return Optional.of(new SolvedDesign(snapshot, analysis, monitor.part(0.95, 1)));
    }

    private static List<EObject> physics(Design design) {
        return design.eContents().stream()
                .filter(part ->
                        part != design.getObservation() && !design.getStudies().contains(part))
                .toList();
    }
}
