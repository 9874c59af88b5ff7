package org.pulsearray.solver.internal.fast;

import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.internal.Sources.Group;

/** Σ w_n exp(−jω t_n) over a group, in every bin and lane. The arrivals t_n are centred on half the timeline's span. */
sealed interface ArrayFactor permits DirectSum, NonUniformFft {
    /** From this many elements a transform is quicker than the direct sum. */
    int MANY = 21;

    void compute(Group group, float[] weights, float[] into, Monitor monitor);

    /**
     * The same for complex weights.
     *
     * @param scratch as long as {@code into}
     */
    void compute(Group group, float[] real, float[] imaginary, float[] into, float[] scratch, Monitor monitor);
}
