package org.pulsearray.results.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Vector3;

/** One side of a line's beam, sampled finely across its cone. A ripple there can hide between a mesh's nodes. */
record BeamEdgeScan(List<PatternSample> samples) {
    /** As a share of the aperture's step. */
    static final double STEP = 1.0 / 6;

    private static final int MOST_POINTS = 400;

    /** Both flanks, from the beam out to an angle in radians; none unless the array is a line. */
    static List<BeamEdgeScan> of(Aperture aperture, Vector3 beam, double reach, PatternSampler sampler)
            throws SolverException {
        var flanks = new ArrayList<BeamEdgeScan>();
        double step = STEP * aperture.rowStep();
        for (int side = -1; side <= 1 && aperture.dimensions() == 1; side += 2) {
            double room = side < 0 ? aperture.polar(beam) : Math.PI - aperture.polar(beam);
            var units = new ArrayList<Vector3>();
            for (int i = 0; i < MOST_POINTS && i * step <= Math.min(reach, room); i++) {
                units.add(aperture.unit(aperture.polar(beam) + side * i * step, aperture.azimuth(beam)));
            }
            flanks.add(new BeamEdgeScan(sampler.at(units)));
        }
        return flanks;
    }

    List<PatternSample> summits(ToDoubleFunction<PatternSample> height) {
        double[] heights = samples.stream().mapToDouble(height).toArray();
        var summits = new ArrayList<PatternSample>();
        for (int i = 1; i + 1 < heights.length; i++) {
            if (heights[i] > heights[i - 1] && heights[i] >= heights[i + 1]) {
                summits.add(samples.get(i));
            }
        }
        return summits;
    }

    /** The greatest height from where the flank, once off the top, falls by less than 0.02 dB a step; else 0. */
    double afterStall(ToDoubleFunction<PatternSample> height) {
        double[] heights = samples.stream().mapToDouble(height).toArray();
        double highest = 0;
        for (int i = 1; i < heights.length; i++) {
            if (highest > 0 || heights[i - 1] < 0.8 * heights[0] && heights[i] > 0.995 * heights[i - 1]) {
                highest = Math.max(highest, heights[i]);
            }
        }
        return highest;
    }
}
