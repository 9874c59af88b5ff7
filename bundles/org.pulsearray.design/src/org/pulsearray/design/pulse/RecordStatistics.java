package org.pulsearray.design.pulse;

import java.util.Arrays;

/**
 * What a record shows by itself: its baseline, its noise, and the samples that hold the pulse.
 *
 * @param noise the standard deviation of a sample
 * @param inBandNoise that of white noise which is as strong as the record's at the pulse's frequencies
 * @param peak the largest distance from the baseline
 * @param first the first sample of the gate
 * @param last its last sample
 * @param moreSignal whether something other than noise lies outside the gate
 */
record RecordStatistics(
        double baseline, double noise, double inBandNoise, double peak, int first, int last, boolean moreSignal) {
    /** In fewer samples, noise cannot be told from the pulse. */
    private static final int FEWEST_FOR_NOISE = 48;

    private static final int MOST_EXAMINED = 20_000;
    private static final int BLOCKS = 24;
    private static final double NEGLIGIBLE = 1e-7;
    /** The gate's margin, in widths of the strongest lobe at half its height, for tails that are under the noise. */
    private static final int MARGIN = 2;
    /** After a silence of this many such widths the pulse is over. */
    private static final int LONGEST_PAUSE = 100;

    static RecordStatistics of(EvenRecord trace) {
        int size = trace.size();
        double level = restingLevel(trace);
        int top = 0;
        double peak = 0;
        for (int i = 0; i < size; i++) {
            double height = Math.abs(trace.get(i) - level);
            if (height > peak) {
                peak = height;
                top = i;
            }
        }
        double noise = size < FEWEST_FOR_NOISE ? 0 : Math.max(roughness(trace, peak), quietSpread(trace, level, peak));
        double threshold = Math.min(peak / 2, Math.max(NEGLIGIBLE * peak, noise * outlier(size)));
        int lobe = reach(trace, top, 1, level, peak / 2, 1) - reach(trace, top, -1, level, peak / 2, 1) + 1;
        long pause = (long) LONGEST_PAUSE * lobe;
        int first = Math.max(0, reach(trace, top, -1, level, threshold, pause) - MARGIN * lobe);
        int last = Math.min(size - 1, reach(trace, top, 1, level, threshold, pause) + MARGIN * lobe);
        var outside =
                new EvenRecord(0, 1, size - (last + 1 - first), i -> trace.get(i < first ? i : i - first + last + 1));
        if (outside.size() == 0) {
            return new RecordStatistics(level, noise, noise, peak, first, last, false);
        }
        boolean moreSignal = false;
        for (int i = 0; i < outside.size() && !moreSignal; i++) {
            moreSignal = Math.abs(outside.get(i) - level) > Math.max(2 * threshold, peak / 50);
        }
        if (moreSignal || outside.size() < FEWEST_FOR_NOISE / 2 || threshold == NEGLIGIBLE * peak) {
            return new RecordStatistics(level, noise, noise, peak, first, last, moreSignal);
        }
        double baseline = outside.mean(0, outside.size());
        return new RecordStatistics(
                baseline, noise, Math.max(noise, slowNoise(outside, baseline, lobe)), peak, first, last, false);
    }

    /** Whether the peak is higher than noise alone would reach. */
    boolean hasPulse(int size) {
        return peak > noise * outlier(size) && Double.isFinite(peak * peak);
    }

    /** How many standard deviations no sample of so many reaches by chance. */
    private static double outlier(int size) {
        return Math.sqrt(2 * Math.log(size)) + 1.5;
    }

    /** The level at the calmer end of the record; its very last sample if it is still moving there. */
    private static double restingLevel(EvenRecord trace) {
        int size = trace.size();
        int length = Math.clamp(size / BLOCKS, 2, MOST_EXAMINED);
        double head = trace.spread(0, length, trace.mean(0, length));
        double tail = trace.spread(size - length, size, trace.mean(size - length, size));
        int from = head <= tail ? 0 : size - length;
        boolean rising = false;
        boolean falling = false;
        for (int i = from + 1; i < from + length; i++) {
            rising |= trace.get(i) > trace.get(i - 1);
            falling |= trace.get(i) < trace.get(i - 1);
        }
        return rising && falling ? trace.mean(from, from + length) : trace.get(from == 0 ? 0 : size - 1);
    }

    /**
     * White noise from the lower quartile of the fourth differences, which a smooth pulse hardly raises; or the
     * converter's rounding, if the record is too quiet for that to show.
     */
    private static double roughness(EvenRecord trace, double peak) {
        double[] differences = new double[Math.min(trace.size() - 4, MOST_EXAMINED)];
        for (int k = 0; k < differences.length; k++) {
            int i = (int) ((long) k * (trace.size() - 4) / differences.length);
            differences[k] = Math.abs(
                    trace.get(i) + trace.get(i + 4) - 4 * (trace.get(i + 1) + trace.get(i + 3)) + 6 * trace.get(i + 2));
        }
        Arrays.sort(differences);
        double quantum = peak;
        for (int i = 1; i < trace.size(); i++) {
            double change = Math.abs(trace.get(i) - trace.get(i - 1));
            quantum = change > 0 && change < quantum ? change : quantum;
        }
        // A quarter of a normal distribution lies within 0.3186 σ, and the differences have the variance 70 σ².
        double white = differences[differences.length / 4] / (0.3186 * Math.sqrt(70));
        return Math.max(white, quantum < peak / 20 ? quantum / Math.sqrt(12) : 0);
    }

    /** Noise that the instrument has smoothed: the spread in the quietest third of the record, if that is steady. */
    private static double quietSpread(EvenRecord trace, double level, double peak) {
        int blocks = Math.min(BLOCKS, trace.size() / 8);
        int length = trace.size() / blocks;
        double[] spreads = new double[blocks];
        Arrays.setAll(spreads, i -> trace.spread(i * length, i * length + Math.min(length, MOST_EXAMINED), level));
        Arrays.sort(spreads);
        double spread = spreads[blocks / 3];
        return spread < 3 * spreads[0] && spread < peak / 20 ? spread : 0;
    }

    /** White noise keeps its density when averaged; noise that was smoothed has more than its spread suggests. */
    private static double slowNoise(EvenRecord quiet, double level, int lobe) {
        int length = Math.clamp(lobe / 4, 1, quiet.size() / 12);
        int blocks = Math.min(quiet.size() / length, MOST_EXAMINED);
        return new EvenRecord(0, 1, blocks, i -> quiet.mean(i * length, (i + 1) * length)).spread(0, blocks, level)
                * Math.sqrt(length);
    }

    /** The furthest sample over a threshold, going one way from the peak until a pause. */
    private static int reach(EvenRecord trace, int top, int way, double level, double threshold, long pause) {
        int furthest = top;
        for (int i = top + way; i >= 0 && i < trace.size() && Math.abs(i - furthest) <= pause; i += way) {
            furthest = Math.abs(trace.get(i) - level) > threshold ? i : furthest;
        }
        return furthest;
    }
}
