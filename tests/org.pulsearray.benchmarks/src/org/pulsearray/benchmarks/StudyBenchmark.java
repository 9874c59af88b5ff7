package org.pulsearray.benchmarks;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.pulsearray.exchange.study.GrowingTable;
import org.pulsearray.exchange.study.StudyFiles;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.Study;
import org.pulsearray.model.validation.Structure;
import org.pulsearray.plot.study.StudyFigureFiles;
import org.pulsearray.results.metrics.MetricOptions;
import org.pulsearray.results.metrics.Metrics;
import org.pulsearray.results.metrics.Sector;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.SolveRequest;
import org.pulsearray.study.Shard;
import org.pulsearray.study.StudyJournal;
import org.pulsearray.study.StudyPlan;
import org.pulsearray.study.Sweep;
import org.pulsearray.study.Tolerance;

/**
 * What a study of the paper's array costs beyond its solves, with its journal, tables and figures, and what it keeps in
 * memory for each row. Both sides run on one thread, in turn.
 */
final class StudyBenchmark implements Benchmark {
    private static final int ROWS = 200;
    private static final int ROUNDS = 3;
    private static final List<String> SOLVING = List.of(CheckedSolution.class.getName(), Sector.class.getName());
    private static final Monitor ONE_THREAD = Monitor.NONE.worker();

    /** The least seconds of some runs, by the clock and on this thread's processor. */
    private record Cost(double elapsed, double processor) {
        static final Cost UNKNOWN = new Cost(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        Cost orLess(Timing.Work work) throws Exception {
            var threads = ManagementFactory.getThreadMXBean();
            long start = threads.getCurrentThreadCpuTime();
            double seconds = Timing.seconds(work);
            return new Cost(
                    Math.min(elapsed, seconds), Math.min(processor, (threads.getCurrentThreadCpuTime() - start) / 1e9));
        }
    }

    @Override
    public void run(List<String> arguments) throws Exception {
        var sweep = (Sweep) sweep();
        var variants = new ArrayList<Timing.Work>();
        for (int number = 1; number <= ROWS; number++) {
            Design variant = sweep.variant(number);
            SolveRequest request = SolveRequest.of(variant);
            variants.add(() -> measure(request, variant));
        }
        compare(sweep, variants);

        var tolerance = (Tolerance) tolerance(ROWS, "");
        Design design = tolerance.design();
        SolveRequest nominal = SolveRequest.of(design);
        var cuts = tolerance.directions(Direction.ofDegrees(90, 90));
        var trials = new ArrayList<Timing.Work>();
        for (int trial = 1; trial <= ROWS; trial++) {
            SolveRequest request = nominal.with(tolerance.built(nominal.problem(), trial));
            trials.add(() -> measure(request, design).pattern(cuts, ONE_THREAD));
        }
        compare(tolerance, trials);

        var search = ModelFactory.eINSTANCE.createOptimisationStudy();
        search.setEvaluations(2 * ROWS);
        optimisation(plan(search));

        long few = retained(tolerance(ROWS, "steered_fidelity"));
        long many = retained(tolerance(11 * ROWS, "steered_fidelity"));
        print("memory: %d bytes for each further trial (%d against %d)", (many - few) / (10 * ROWS), 11 * ROWS, ROWS);
    }

    private static void compare(StudyPlan plan, List<Timing.Work> solves) throws Exception {
        Cost bare = Cost.UNKNOWN;
        Cost whole = Cost.UNKNOWN;
        for (int round = 0; round < ROUNDS; round++) {
            bare = bare.orLess(() -> {
                for (Timing.Work solve : solves) {
                    solve.run();
                }
            });
            whole = whole.orLess(() -> study(plan, ONE_THREAD, () -> {}));
        }
        report(plan, whole.elapsed(), bare.elapsed());
        print("  in processor time: %.3f times", whole.processor() / bare.processor());
    }

    /** Candidates depend on each other's costs, so their solves are told from the rest by sampling the stack. */
    private static void optimisation(StudyPlan plan) throws Exception {
        Thread worker = Thread.currentThread();
        var samples = new AtomicInteger();
        var solving = new AtomicInteger();
        double whole;
        try (var sampler = Executors.newSingleThreadScheduledExecutor()) {
            Runnable sample = () -> {
                samples.incrementAndGet();
                if (Stream.of(worker.getStackTrace())
                        .map(StackTraceElement::getClassName)
                        .anyMatch(SOLVING::contains)) {
                    solving.incrementAndGet();
                }
            };
            sampler.scheduleWithFixedDelay(sample, 0, 2, TimeUnit.MILLISECONDS);
            whole = Timing.seconds(() -> study(plan, ONE_THREAD, () -> {}));
        }
        report(plan, whole, whole * solving.get() / samples.get());
    }

    private static void report(StudyPlan plan, double whole, double bare) {
        print(
                "%s: %d rows in %.2f s, their solves in %.2f s: %.3f times",
                plan.kind(), plan.size(), whole, bare, whole / bare);
    }

    private static long retained(StudyPlan plan) throws Exception {
        long[] used = new long[1];
        study(plan, Monitor.NONE, () -> {
            System.gc();
            used[0] = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        });
        return used[0];
    }

    /** As the command line runs it. */
    private static void study(StudyPlan plan, Monitor monitor, Timing.Work afterLastRow) throws Exception {
        Path folder = Files.createTempDirectory("study");
        try (StudyJournal journal = StudyJournal.open(folder.resolve("rows"), plan, Shard.WHOLE)) {
            try (var _ = new GrowingTable(folder.resolve("growing.csv"), plan, journal)) {
                plan.run(journal, monitor);
                afterLastRow.run();
            }
            StudyFiles.write(plan.result(journal), folder);
            StudyFigureFiles.write(plan.result(journal), folder);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static CheckedSolution measure(SolveRequest request, Design design) throws Exception {
        CheckedSolution analysis = CheckedSolution.solve(request, ONE_THREAD);
        Metrics.measure(analysis, MetricOptions.of(design), ONE_THREAD);
        return analysis;
    }

    private static StudyPlan sweep() throws Exception {
        var axis = ModelFactory.eINSTANCE.createSweepAxis();
        axis.setCount(ROWS);
        var study = ModelFactory.eINSTANCE.createSweepStudy();
        study.getAxes().add(axis);
        return plan(study);
    }

    private static StudyPlan tolerance(int rows, String metrics) throws Exception {
        var study = ModelFactory.eINSTANCE.createToleranceStudy();
        study.setTrials(rows);
        study.setMetrics(metrics);
        return plan(study);
    }

    private static StudyPlan plan(Study study) throws Exception {
        Structure.newDesign().getStudies().add(study);
        return StudyPlan.of(study);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
