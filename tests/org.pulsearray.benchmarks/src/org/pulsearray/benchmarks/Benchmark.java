package org.pulsearray.benchmarks;

import java.util.List;

/** A measurement that prints its figures. {@code ./benchmark solver} runs the class {@code SolverBenchmark}. */
interface Benchmark {
    void run(List<String> arguments) throws Exception;
}
