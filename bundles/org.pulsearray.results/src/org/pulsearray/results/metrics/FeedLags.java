package org.pulsearray.results.metrics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Vector3;

/** How late each element's feed makes it, with a phase shift counted as the delay that it is at one wavenumber. */
final class FeedLags {
    /** The variance, in rad², that the fit allows each phase about a plane. */
    private static final double SCATTER = 0.01;

    private FeedLags() {}

    /** In metres, apart from a constant. Of the beams that the phases' turns allow, they aim the nearest to a guess. */
    static double[] of(List<ArrayElement> elements, double wavenumber, Vector3 guess) {
        double[] lags = elements.stream()
                .mapToDouble(one -> FreeSpace.C * one.feed().delay())
                .toArray();
        if (elements.stream().anyMatch(one -> one.feed().phase() != 0)) {
            double[] paths = elements.stream()
                    .mapToDouble(one -> guess.dot(one.position()))
                    .toArray();
            double[] wrapped = new double[lags.length];
            Arrays.setAll(wrapped, i -> elements.get(i).feed().phase() + wavenumber * (paths[i] - lags[i]));
            double[] phases = unwrapped(wrapped, elements, wavenumber);
            Arrays.setAll(lags, i -> paths[i] - phases[i] / wavenumber);
        }
        return lags;
    }

    /**
     * Going outwards from one element, each phase takes the turn nearest to the slope of those before it. The slope is
     * fitted by recursive least squares.
     */
    private static double[] unwrapped(double[] wrapped, List<ArrayElement> elements, double wavenumber) {
        int origin = elements.size() / 2;
        List<Vector3> offsets = elements.stream()
                .map(one ->
                        one.position().minus(elements.get(origin).position()).times(wavenumber))
                .toList();
        List<Integer> outwards = IntStream.range(0, offsets.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> offsets.get(i).length()))
                .toList();
        double[] phases = new double[offsets.size()];
        Vector3 slope = Vector3.ZERO;
        Vector3[] covariance = {Vector3.X, Vector3.Y, Vector3.Z};
        for (int i : outwards) {
            Vector3 offset = offsets.get(i);
            double expected = slope.dot(offset);
            double miss = Math.IEEEremainder(wrapped[i] - wrapped[origin] - expected, 2 * Math.PI);
            phases[i] = expected + miss;
            var pull = new Vector3(covariance[0].dot(offset), covariance[1].dot(offset), covariance[2].dot(offset));
            Vector3 gain = pull.times(1 / (SCATTER + pull.dot(offset)));
            slope = slope.plus(gain.times(miss));
            covariance[0] = covariance[0].minus(pull.times(gain.x()));
            covariance[1] = covariance[1].minus(pull.times(gain.y()));
            covariance[2] = covariance[2].minus(pull.times(gain.z()));
        }
        return phases;
    }
}
