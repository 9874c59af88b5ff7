package org.pulsearray.results;

import java.util.ArrayList;
import java.util.List;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;

/** Something that is derived from a solved design, and may call its solver. */
@FunctionalInterface
public interface Computation<T> {
    T of(SolvedDesign solved, Monitor monitor) throws SolverException;

    /** For each design in turn, with equal shares of the progress. */
    static <T> List<T> ofEach(List<SolvedDesign> designs, Monitor monitor, Computation<T> computation)
            throws SolverException {
        var values = new ArrayList<T>();
        double count = designs.size();
        for (SolvedDesign solved : designs) {
            values.add(computation.of(solved, monitor.part(values.size() / count, (values.size() + 1) / count)));
        }
        return values;
    }
}
