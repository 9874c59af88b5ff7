package org.pulsearray.results.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Vector3;

/**
 * Fine patches on the slopes that are nearly level. A top on the shoulder of a higher lobe may be parted from it by a
 * dip narrower than the mesh, so that no node near it is a summit.
 */
final class ShoulderScan {
    /** As a share of the aperture's steps. */
    static final double STEP = 0.25;

    /** A patch reaches one node of the mesh each way. */
    private static final int SIDE = 9;

    /** A node is on a shoulder if no neighbour is higher by more than this factor. */
    private static final double LEVEL = 1.3;

    private static final int MOST_PATCHES = 24;

    private ShoulderScan() {}

    /** The summits of the patches around the most level of the nodes that are worth it. */
    static List<PatternSample> summits(
            SearchMesh mesh,
            Aperture aperture,
            ToDoubleFunction<PatternSample> height,
            Predicate<PatternSample> worthIt,
            PatternSampler sampler)
            throws SolverException {
        int patches = Math.min(MOST_PATCHES, sampler.budget() / (4 * SIDE * SIDE));
        var units = new ArrayList<Vector3>();
        for (PatternSample node :
                mesh.shoulders(height, worthIt, LEVEL).stream().limit(patches).toList()) {
            for (int i = 0; i < SIDE * SIDE; i++) {
                units.add(aperture.stepped(node.unit(), STEP * (i / SIDE - SIDE / 2), STEP * (i % SIDE - SIDE / 2)));
            }
        }
        List<PatternSample> samples = sampler.at(units);
        double[] heights = samples.stream().mapToDouble(height).toArray();
        var summits = new ArrayList<PatternSample>();
        for (int i = 0; i < heights.length; i++) {
            boolean highest = i % SIDE % (SIDE - 1) != 0 && i / SIDE % SIDE % (SIDE - 1) != 0;
            for (int near = 0; highest && near < 9; near++) {
                highest = heights[i + (near / 3 - 1) * SIDE + near % 3 - 1] <= heights[i];
            }
            if (highest) {
                summits.add(samples.get(i));
            }
        }
        return summits;
    }
}
