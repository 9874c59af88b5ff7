package org.pulsearray.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.pulsearray.design.GroundCheck;
import org.pulsearray.design.Problems;
import org.pulsearray.model.Design;
import org.pulsearray.model.Goal;
import org.pulsearray.model.ModelPackage.Literals;
import org.pulsearray.model.OptimisationStudy;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.results.metrics.MetricOptions;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Parallel;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.SolveRequest;

/**
 * Independent CMA-ES searches side by side, which take the rows in turn. A row holds a candidate's cost, and as its
 * curve the candidate's point if it is that search's best so far. A resumed search replays its costs from the rows.
 */
public final class Optimisation extends StudyPlan {
    /** No allowed candidate costs this much. */
    private static final double REFUSED = 1000;

    private static final int EVALUATIONS_PER_VARIABLE = 140;
    private static final int MOST_SEARCHES = 64;

    private final OptimisationStudy study;
    private final Candidates candidates;

    Optimisation(OptimisationStudy study) {
        super(study);
        this.study = study;
        candidates = new Candidates(design(), study);
    }

    static void check(OptimisationStudy study, List<Finding> findings) {
        try {
            new Candidates((Design) study.eContainer(), study);
        } catch (UnitException refusal) {
            findings.add(Finding.error(study, Literals.OPTIMISATION_STUDY__VARIABLES, refusal.getMessage()));
        }
    }

    @Override
    public String kind() {
        return "optimise";
    }

    @Override
    public int size() {
        return study.getEvaluations();
    }

    /** A candidate's cost; NaN if it was not allowed. */
    public static double cost(StudyRow row) {
        return row.value(0) < REFUSED ? row.value(0) : Double.NaN;
    }

    /** The half-width of the protected sector of a study that gives none, in a few words. */
    public static String usualSector(Goal goal) {
        return Objective.usualSector(goal);
    }

    public Goal goal() {
        return study.getGoal();
    }

    @Override
    public void run(StudyJournal journal, Monitor monitor) throws SolverException, InputException {
        SolveRequest request = SolveRequest.of(design());
        if (journal.row(0).isEmpty()) {
            Monitor first = monitor.part(0, 0);
            journal.add(
                    Objective.baseline(study, CheckedSolution.solve(request, first), MetricOptions.of(design()), first),
                    NO_CURVE);
        }
        StudyRow baseline = journal.row(0).orElseThrow();
        var objective = new Objective(goal(), request.problem(), baseline);
        double[] start = candidates.space().start();
        int searches = Math.clamp(size() / (EVALUATIONS_PER_VARIABLE * start.length), 1, MOST_SEARCHES);
        Monitor each = share(monitor, searches);
        var done = new AtomicInteger();
        Parallel.forEach(searches, share(monitor, 1), index -> {
            int budget = Math.ceilDiv(size() - index, searches);
            CmaEsSearch.run(
                    start, budget, ManufacturingErrors.random(study.getSeed(), index), (evaluation, point, best) -> {
                        monitor.checkCancelled();
                        int number = 1 + index + evaluation * searches;
                        if (journal.row(number).isEmpty()) {
                            double cost = evaluate(point, request, Objective.beam(baseline), objective, each);
                            journal.add(
                                    new StudyRow(number, new double[] {cost}, "", ""), cost < best ? point : NO_CURVE);
                        }
                        monitor.progress(done.incrementAndGet() / (double) size());
                        return journal.row(number).orElseThrow().value(0);
                    });
        });
    }

    @Override
    public OptimisationResult result(StudyJournal journal) {
        List<StudyRow> rows = journal.rows();
        Optional<StudyRow> baseline = journal.row(0);
        Optional<Design> best = rows.stream()
                .filter(row -> row.value(0) < REFUSED)
                .reduce((earlier, later) -> later.value(0) < earlier.value(0) ? later : earlier)
                .map(row -> candidates.write(
                        design(), elements(journal.curve(row.number())), Objective.beam(baseline.get())));
        best.ifPresent(design -> {
            design.setNotes("The best that the study \"" + name() + "\" found for \"" + design.getName() + "\".");
            design.setName(design.getName() + ", optimised");
        });
        return new OptimisationResult(
                this,
                baseline.map(row -> row.value(0)).orElse(Double.NaN),
                baseline.map(Objective::sector).orElse(Double.NaN),
                rows,
                best);
    }

    private double evaluate(float[] point, SolveRequest request, Direction beam, Objective objective, Monitor monitor)
            throws SolverException {
        List<ArrayElement> elements = elements(point);
        double violation = candidates.space().violation(elements);
        if (violation > 0) {
            return REFUSED + violation;
        }
        // The cost is that of the design that would be saved, rounding and stepped delay lines included.
        Problem problem = Problems.of(candidates.write(design(), elements, beam));
        Optional<ArrayElement> sunk = GroundCheck.lowestBelow(problem);
        if (sunk.isPresent()) {
            return REFUSED + Math.max(0, GroundCheck.depth(sunk.get()));
        }
        try {
            double cost = objective.cost(CheckedSolution.solve(request.with(problem), monitor), monitor);
            return Double.isFinite(cost) ? cost : REFUSED;
        } catch (SolverException refusal) {
            if (refusal.getCause() != null) {
                throw refusal;
            }
            monitor.checkCancelled();
            return REFUSED;
        }
    }

    private List<ArrayElement> elements(float[] point) {
        double[] exact = new double[point.length];
        Arrays.setAll(exact, i -> point[i]);
        return candidates.space().at(exact);
    }
}
