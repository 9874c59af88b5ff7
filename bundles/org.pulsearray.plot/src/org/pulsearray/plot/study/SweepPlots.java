package org.pulsearray.plot.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.plot.ColourMap;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.Layer;
import org.pulsearray.plot.figure.PlotPoint;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.results.metrics.Metric;
import org.pulsearray.study.Steps;
import org.pulsearray.study.StudyRow;
import org.pulsearray.study.Sweep;
import org.pulsearray.study.SweepResult;

/** A metric as a curve over one parameter, or as a colour map over two. Invalid variants are gaps. */
public final class SweepPlots {
    private static final int MOST_DOTS = 100;

    private SweepPlots() {}

    static List<StudyPlot> of(SweepResult result) {
        return result.plan().metrics().stream()
                .sorted(Comparator.comparing(metric -> metric == Metric.RADIATED_ENERGY))
                .map(metric -> new StudyPlot(metric.key(), metric.label(), () -> figure(result, metric)))
                .toList();
    }

    /** The number of the variant that is nearest to a place in any of the sweep's figures. */
    public static int variantAt(Sweep sweep, PlotPoint spot) {
        return sweep.number(
                nearest(sweep.axes().getFirst(), spot.x()), nearest(sweep.axes().getLast(), spot.y()));
    }

    /** Where the figures show a variant. */
    public static PlotPoint spotOf(Sweep sweep, int number) {
        return new PlotPoint(
                sweep.axes().getFirst().value(sweep.step(number, 0)),
                sweep.axes().size() == 1 ? Double.NaN : sweep.axes().getLast().value(sweep.step(number, 1)));
    }

    private static XyFigure figure(SweepResult result, Metric metric) {
        Sweep sweep = result.plan();
        Steps first = sweep.axes().getFirst();
        Steps second = sweep.axes().getLast();
        boolean map = sweep.axes().size() == 2;
        double[] values = new double[sweep.size()];
        Arrays.fill(values, Double.NaN);
        for (StudyRow row : result.rows()) {
            int line = map ? rank(second, sweep.step(row.number(), 1)) : 0;
            values[line * first.count() + rank(first, sweep.step(row.number(), 0))] = row.get(metric);
        }
        String title = sweep.name() + ": " + metric.label();
        MetricScale units = MetricScale.of(metric, values);
        values = units.apply(values);
        Axis scale = units.axis(values);
        ColourRole ink = units.ink();
        double[] x = ascending(first);
        if (map) {
            ColourMap colours = ink == ColourRole.FIDELITY ? ColourMap.MAGMA : ColourMap.VIRIDIS;
            var heat = new HeatMap(scale, colours, x, ascending(second), values, false);
            return new XyFigure(title, cells(first), cells(second), List.of(heat));
        }
        var curve = new Curve("", ink, x, values);
        return new XyFigure(
                title,
                cells(first),
                scale.padded(),
                x.length > MOST_DOTS ? List.of(curve) : List.of(curve, new Layer.Dots("", ink, x, values)));
    }

    /** It reaches half a step beyond the outer values. */
    private static Axis cells(Steps steps) {
        String unit = steps.parameter().unit();
        double half = 0.5 / Math.max(1, steps.count() - 1);
        return Axis.spanning(steps.parameter().path(), unit.equals("deg") ? Axis.DEGREES : unit, ascending(steps))
                .part(-half, 1 + half);
    }

    private static double[] ascending(Steps steps) {
        return IntStream.range(0, steps.count())
                .mapToDouble(steps::value)
                .sorted()
                .toArray();
    }

    private static int rank(Steps steps, int step) {
        return steps.from() <= steps.to() ? step : steps.count() - 1 - step;
    }

    private static int nearest(Steps steps, double value) {
        double fraction = (value - steps.from()) / (steps.to() - steps.from());
        return Math.clamp(Math.round(fraction * (steps.count() - 1)), 0, steps.count() - 1);
    }
}
