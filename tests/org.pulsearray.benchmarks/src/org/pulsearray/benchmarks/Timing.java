package org.pulsearray.benchmarks;

import java.util.Arrays;

/** The one way in which the benchmarks time things. */
final class Timing {
    @FunctionalInterface
    interface Work {
        void run() throws Exception;
    }

    private Timing() {}

    static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median of some runs, after others that warm the code up. */
    static double median(int warmUps, int runs, Work work) throws Exception {
        for (int i = 0; i < warmUps; i++) {
            work.run();
        }
        double[] times = new double[runs];
        for (int i = 0; i < runs; i++) {
            times[i] = seconds(work);
        }
        Arrays.sort(times);
        return times[runs / 2];
    }
}
