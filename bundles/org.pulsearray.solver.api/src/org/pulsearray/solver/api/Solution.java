package org.pulsearray.solver.api;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A solved problem, which can be asked about any direction, from several threads at once. Waveforms are enough: the
 * product derives energy and fidelity from them, and gets A0 by solving {@link Problem#referenceAlone()}. Implement
 * {@link PatternSolution} if there is a quicker way. A solution holds no files or processes; it is simply dropped.
 */
public interface Solution {
    /** The far field in one direction. */
    Waveform waveform(Direction direction, Monitor monitor) throws SolverException;

    /**
     * The resistance R, in ohms, that the solver puts across each source, if it models one. The incident wave is then
     * I √R / 2, and the product can give the realised gain.
     */
    default OptionalDouble portImpedance() {
        return OptionalDouble.empty();
    }

    /** What the user should know about this result, such as a tolerance that was not met. Whole sentences. */
    default List<String> warnings() {
        return List.of();
    }
}
