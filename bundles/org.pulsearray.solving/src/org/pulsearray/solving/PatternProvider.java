package org.pulsearray.solving;

import java.util.List;
import java.util.OptionalDouble;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;

/** Gives a solved problem's pattern in any directions: that of its pulses, or that at one frequency. */
public interface PatternProvider {
    SolveRequest request();

    /** In hertz; empty for pulses. The energies of a sinusoid are those of one second, and it has no fidelity. */
    OptionalDouble frequency();

    /** The energy over the whole sphere, in joules. It is computed once. */
    double radiatedEnergy(Monitor monitor) throws SolverException;

    /** What the sources send into the channels, in joules; NaN unless the elements or the solver have impedances. */
    double incidentEnergy();

    PatternResult pattern(List<Direction> directions, Monitor monitor) throws SolverException;

    /** Where to search for lobes, which takes thousands of directions. */
    default PatternProvider forLobeSearch(Monitor monitor) throws SolverException {
        return this;
    }
}
