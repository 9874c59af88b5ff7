package org.pulsearray.plot.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.Layer;
import org.pulsearray.plot.figure.PolarFigure;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;

/** Quantities along a cut, for each of some results. */
final class CutFigures {
    /** Numbers of intervals in a turn whose steps are round angles. */
    private static final int[] INTERVALS = {720, 1440, 3600, 7200, 18_000, 36_000};

    private static final int POINTS_PER_STEP = 3;

    /** Room above a fidelity of 1, so that the frame does not hide it. */
    private static final double HEADROOM = 1.05;

    private CutFigures() {}

    /** @param slow whether each point takes a waveform; half as many must then do */
    static int intervals(SolvedDesign solved, boolean slow) {
        double step = solved.lobeStep() / POINTS_PER_STEP * (slow ? 2 : 1);
        return Arrays.stream(INTERVALS)
                .filter(count -> 360.0 / count <= step)
                .findFirst()
                .orElse(INTERVALS[INTERVALS.length - 1]);
    }

    static Figure of(PatternPlot plot, List<PlottedResult> plottedResults, int coarseness, Monitor monitor)
            throws SolverException {
        List<Measure> measures = plot.measures().stream().sorted().toList();
        String firstUnit = measures.getFirst().unit();
        var curves = new ArrayList<Curve>();
        boolean slow = measures.stream().anyMatch(Measure::needsWaveforms);
        double count = plottedResults.size() * measures.size();
        for (PlottedResult plotted : plottedResults) {
            var grid = new DirectionGrid.Along(plot.cut(), intervals(plotted.solved(), slow) / coarseness);
            for (Measure measure : measures) {
                Monitor part = monitor.part(curves.size() / count, (curves.size() + 1) / count);
                double[] values = plotted.solved().values(grid, measure, part);
                Curve curve = plotted.curve(measure.label(), measure.ink(), grid.places(), values, plottedResults);
                curves.add(measure.unit().equals(firstUnit) ? curve : curve.onSecondAxis());
            }
        }
        boolean polar = plot.kind() == PatternPlot.Kind.POLAR;
        var sides = measures.stream()
                .collect(Collectors.partitioningBy(one -> !one.unit().equals(firstUnit)));
        var axes = new ArrayList<Axis>();
        sides.forEach((second, shown) -> {
            if (!shown.isEmpty()) {
                List<double[]> values = curves.stream()
                        .filter(curve -> curve.onSecond() == second)
                        .map(Curve::y)
                        .toList();
                Axis axis = shown.getFirst().axis(name(shown), plot.range(), false, values);
                axes.add(axis.unit().isEmpty() && !polar ? axis.part(0, HEADROOM) : axis);
            }
        });
        String title = PlottedResult.title(plot.cut().label() + distance(measures, plottedResults), plottedResults);
        Axis second = axes.size() > 1 ? axes.getLast() : null;
        return polar
                ? new PolarFigure(title, plot.cut().axis(), !plot.cut().cone(), axes.getFirst(), second, curves)
                : new XyFigure(title, plot.cut().axis(), axes.getFirst(), second, List.<Layer>copyOf(curves), false);
    }

    /** What a title adds if a field is shown. */
    static String distance(List<Measure> measures, List<PlottedResult> plottedResults) {
        return measures.contains(Measure.PEAK_FIELD)
                ? plottedResults.stream()
                        .map(plotted -> Quantity.LENGTH.display(plotted.solved().distance(), 4))
                        .distinct()
                        .collect(Collectors.joining(" and ", ", field at ", ""))
                : "";
    }

    private static String name(List<Measure> shared) {
        boolean fractions = shared.size() > 1 && shared.getFirst().unit().isEmpty();
        return fractions ? "Fidelity, eye opening" : shared.getFirst().label();
    }
}
