package org.pulsearray.plot.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.plot.figure.Axis;

/** A stretch of a curve with no gap, in the units of its axes. */
public record CurveSegment(double[] x, double[] y) {
    /** So many lengths of the axis beyond its ends, a value is as good as infinite. */
    private static final double FAR = 20;

    private static final int POINTS_PER_PIXEL = 4;

    /** What can be seen of a curve. Where points crowd, each pixel keeps its least and greatest: no peak is lost. */
    public static List<CurveSegment> visible(double[] x, double[] y, Axis across, Axis up, double pixels) {
        int first = Math.max(0, place(x, Math.min(across.from(), across.to())) - 1);
        int end = Math.min(x.length, place(x, Math.max(across.from(), across.to())) + 1);
        int bucket = (int) ((end - first) / Math.max(1, pixels));
        double low = Math.min(up.at(-FAR), up.at(FAR));
        double high = Math.max(up.at(-FAR), up.at(FAR));
        var runs = new ArrayList<CurveSegment>();
        for (int[] stretch : stretches(y, first, end)) {
            int[] kept = bucket < POINTS_PER_PIXEL
                    ? IntStream.range(stretch[0], stretch[1]).toArray()
                    : extremes(y, stretch[0], stretch[1], bucket);
            runs.add(new CurveSegment(
                    Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
                    Arrays.stream(kept)
                            .mapToDouble(i -> Math.clamp(y[i], low, high))
                            .toArray()));
        }
        return runs;
    }

    /** The start and the end, exclusive, of each stretch that has no NaN. */
    static List<int[]> stretches(double[] values, int first, int end) {
        var stretches = new ArrayList<int[]>();
        int start = first;
        for (int i = first; i <= end; i++) {
            if (i == end || Double.isNaN(values[i])) {
                if (i > start) {
                    stretches.add(new int[] {start, i});
                }
                start = i + 1;
            }
        }
        return stretches;
    }

    /** The first index whose value is not below the one sought. */
    static int place(double[] ascending, double value) {
        int found = Arrays.binarySearch(ascending, value);
        return found < 0 ? -found - 1 : found;
    }

    private static int[] extremes(double[] y, int start, int end, int bucket) {
        var kept = IntStream.builder().add(start);
        for (int from = start; from < end; from += bucket) {
            int least = from;
            int greatest = from;
            for (int i = from; i < Math.min(end, from + bucket); i++) {
                least = y[i] < y[least] ? i : least;
                greatest = y[i] > y[greatest] ? i : greatest;
            }
            kept.add(Math.min(least, greatest)).add(Math.max(least, greatest));
        }
        return kept.add(end - 1).build().distinct().toArray();
    }
}
