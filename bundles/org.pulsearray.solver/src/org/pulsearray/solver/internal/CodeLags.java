package org.pulsearray.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Train.Firing;

/** The autocorrelation of a train's code: Σ a_m a_m' for each distinct time from one firing to another. */
public final class CodeLags {
    /** One line of the autocorrelation. */
    public record Lag(double time, double strength) {}

    /** Times closer than this share of the pulse's width differ only by rounding. */
    public static final double SAME = 1e-6;

    private CodeLags() {}

    /** The index of the first of some times, in order, that is after a given one. */
    public static int firstAfter(double[] times, double time) {
        int found = Arrays.binarySearch(times, time);
        return found < 0 ? -found - 1 : found + 1;
    }

    /** The lags from −longest to +longest, in order. */
    public static List<Lag> of(Train train, double longest, Monitor monitor) {
        double[] times = train.firings().stream().mapToDouble(Firing::time).toArray();
        double[] peaks = train.firings().stream().mapToDouble(Firing::amplitude).toArray();
        double perSlot = 1 / (SAME * train.pulse().width());
        var sums = new HashMap<Long, double[]>();
        boolean inRange = true;
        for (int apart = 0; inRange; apart++) {
            monitor.checkCancelled();
            inRange = false;
            long slot = -1;
            double[] sum = new double[2];
            for (int m = apart; m < times.length; m++) {
                double time = times[m] - times[m - apart];
                if (time <= longest) {
                    inRange = true;
                    if (Math.round(time * perSlot) != slot) {
                        slot = Math.round(time * perSlot);
                        sum = sums.computeIfAbsent(slot, _ -> new double[] {time, 0});
                    }
                    // Each pair is mirrored below, but a firing makes only one pair with itself.
                    sum[1] += peaks[m] * peaks[m - apart] * (slot == 0 && apart > 0 ? 2 : 1);
                }
            }
        }
        var lags = new ArrayList<Lag>();
        sums.forEach((slot, sum) -> {
            lags.add(new Lag(sum[0], sum[1]));
            if (slot != 0) {
                lags.add(new Lag(-sum[0], sum[1]));
            }
        });
        lags.sort(Comparator.comparingDouble(Lag::time));
        return lags;
    }
}
