package org.pulsearray.results;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Parallel;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.ResponseBounds;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.signal.Field;
import org.pulsearray.solving.signal.Trace;

/** The level of E, in dBV/m, against time along a cut. A cell holds its greatest value, so no pulse is lost. */
final class FieldOverTime {
    private static final int ROWS = 600;

    private FieldOverTime() {}

    static PatternValues along(DirectionGrid.Along grid, SolvedDesign solved, Monitor monitor) throws SolverException {
        List<Direction> directions = grid.directions();
        double[] times = times(solved.analysis().request().problem(), directions);
        int columns = directions.size();
        double[] levels = new double[times.length * columns];
        Parallel.forEach(columns, monitor, column -> {
            Field field = solved.field(directions.get(column), monitor.worker());
            Trace theta = field.theta().densified();
            Trace phi = field.phi().densified();
            for (int row = 0; row < times.length; row++) {
                levels[row * columns + column] = level(theta, phi, times[row], times[1] - times[0]);
            }
        });
        return new PatternValues(grid.places(), times, Map.of(Measure.PEAK_FIELD, levels));
    }

    /** From the first pulse's earliest arrival in any of the directions to the last one's latest. */
    private static double[] times(Problem problem, List<Direction> directions) {
        var arrivals = new DoubleSummaryStatistics();
        for (int i = 0; i < directions.size(); i += 1 + directions.size() / 180) {
            Vector3 unit = directions.get(i).unit();
            for (ArrayElement element : problem.elementsAndImages()) {
                arrivals.accept(element.feed().delay() - unit.dot(element.position()) / FreeSpace.C);
            }
        }
        double margin = problem.reference().response().reach() / FreeSpace.C;
        // A table bounds its response only loosely, and rings for far less than those bounds.
        ResponseBounds bounds = problem.reference()
                .response()
                .bounds()
                .then(problem.reference().feed().bounds());
        double delay = (bounds.earliest() + bounds.latest()) / 2;
        double ringing = Math.min(
                (bounds.latest() - bounds.earliest()) / 2,
                problem.train().pulse().end() - problem.train().pulse().start());
        return DirectionGrid.even(
                problem.train().start() + arrivals.getMin() + delay - ringing / 4 - margin,
                problem.train().end() + arrivals.getMax() + delay + ringing + margin,
                ROWS);
    }

    private static double level(Trace theta, Trace phi, double time, double span) {
        int points = 2 * (int) Math.ceil(span / theta.step()) + 1;
        double greatest = 0;
        for (int i = 0; i < points; i++) {
            double at = time + span * ((i + 0.5) / points - 0.5);
            double first = theta.at(at);
            double second = phi.at(at);
            greatest = Math.max(greatest, first * first + second * second);
        }
        return 10 * Math.log10(greatest);
    }
}
