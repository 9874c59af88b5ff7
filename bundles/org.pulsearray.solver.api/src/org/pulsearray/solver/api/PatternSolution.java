package org.pulsearray.solver.api;

import java.util.List;

/** A solution that computes its own patterns. */
public interface PatternSolution extends Solution {
    /** The pattern in the given directions. The list has random access, and may hold millions. */
    Pattern pattern(List<Direction> directions, Monitor monitor) throws SolverException;

    /** The energy radiated over the whole sphere, in joules. The product asks once. */
    double radiatedEnergy(Monitor monitor) throws SolverException;
}
