package org.pulsearray.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pulsearray.design.SphereGrid;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.PatternSolution;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Settings;
import org.pulsearray.solver.api.Solution;
import org.pulsearray.solver.api.Solver;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.solving.plugins.InstalledSolver;

/** What the guards add to a small solve: the same solver called bare, as the product's own, and as a plugin. */
final class GuardsBenchmark implements Benchmark {
    private static final int ROUNDS = 15;
    private static final int RUNS = 31;

    private record Foreign(Solver solver) implements Solver {
        @Override
        public SolverInfo info() {
            return solver.info();
        }

        @Override
        public Solution solve(Problem problem, Settings settings, Monitor monitor) throws SolverException {
            return solver.solve(problem, settings, monitor);
        }
    }

    @Override
    public void run(List<String> arguments) throws Exception {
        Path example =
                Path.of(System.getProperty("pulsearray.installation"), "examples/line8-steered30-upright.parray");
        SolveRequest own =
                SolveRequest.of(ProjectFile.load(example).project().getDesigns().getFirst());
        Solver solver = own.solver().solver();
        var plugin = new SolveRequest(
                own.problem(), new InstalledSolver(solver.info(), new Foreign(solver), "plugin"), own.settings());
        List<Direction> directions = new SphereGrid(Math.toRadians(10));
        Monitor monitor = Monitor.NONE.worker();
        List<Timing.Work> ways = List.of(
                () -> {
                    var solution = (PatternSolution) solver.solve(own.problem(), own.settings(), monitor);
                    solution.radiatedEnergy(monitor);
                    solution.pattern(directions, monitor);
                },
                () -> CheckedSolution.solve(own, monitor).pattern(directions, monitor),
                () -> CheckedSolution.solve(plugin, monitor).pattern(directions, monitor));

        // The ways take turns, so that warming up and the machine's moods touch all alike.
        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        for (int turn = 0; turn < ROUNDS * best.length; turn++) {
            int way = turn % best.length;
            best[way] = Math.min(best[way], Timing.median(0, RUNS, ways.get(way)));
        }
        System.out.printf(
                Locale.ROOT,
                "Bare solve %.2f ms; guarded as the product's own %.3f times that, as a plugin %.3f times%n",
                1e3 * best[0],
                best[1] / best[0],
                best[2] / best[0]);
    }
}
