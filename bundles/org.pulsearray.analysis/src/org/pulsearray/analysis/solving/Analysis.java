package org.pulsearray.analysis.solving;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.Solution;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Waveform;

/**
 * A solved request: the product's only way to a solver's answers. Safe on any thread. Every call may be slow, and
 * throws {@link java.util.concurrent.CancellationException} when its monitor is cancelled.
 */
public final class Analysis {
    private final SolveRequest request;
    private final Solution solution;
    private volatile double radiatedEnergy = Double.NaN;
    private volatile @Nullable Analysis reference;

    private Analysis(SolveRequest request, Solution solution) {
        this.request = request;
        this.solution = solution;
    }

    public static Analysis solve(SolveRequest request, Monitor monitor) throws SolverException {
        return new Analysis(request, request.solver().solver().solve(request.problem(), request.settings(), monitor));
    }

    public SolveRequest request() {
        return request;
    }

    /** The energy over the whole sphere, in joules. It is computed once. */
    public double radiatedEnergy(Monitor monitor) throws SolverException {
        if (Double.isNaN(radiatedEnergy)) {
            radiatedEnergy = ((PatternSolution) solution).radiatedEnergy(monitor);
        }
        return radiatedEnergy;
    }

    public PatternResult pattern(List<Direction> directions, Monitor monitor) throws SolverException {
        double total = radiatedEnergy(monitor.part(0, 0.2));
        return new PatternResult(
                directions, ((PatternSolution) solution).pattern(directions, monitor.part(0.2, 1)), total);
    }

    public Waveform waveform(Direction direction, Monitor monitor) throws SolverException {
        return solution.waveform(direction, monitor);
    }

    /** The reference element alone, whose waveform is A0. Its samples need not line up with this one's. */
    public Analysis reference(Monitor monitor) throws SolverException {
        Analysis alone = reference;
        if (alone == null) {
            alone = solve(request.with(request.problem().referenceAlone()), monitor);
            reference = alone;
        }
        return alone;
    }

    /** The solver's own warnings about this result. */
    public List<String> warnings() {
        return solution.warnings();
    }
}
