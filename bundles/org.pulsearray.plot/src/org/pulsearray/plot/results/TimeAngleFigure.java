package org.pulsearray.plot.results;

import java.util.List;
import java.util.stream.IntStream;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.results.Measure;
import org.pulsearray.results.PatternValues;
import org.pulsearray.results.SolvedDesign;

/** The magnitude of E against time along a cut. */
final class TimeAngleFigure {

    private TimeAngleFigure() {}

    static Figure of(PatternPlot plot, SolvedDesign solved, PatternValues pattern) {
        double[] times = pattern.y();
        double[] levels = pattern.of(Measure.PEAK_FIELD);
        int columns = pattern.x().length;
        int rows = times.length - 1;
        Axis scale = MeasureStyle.axis(Measure.PEAK_FIELD, "Field magnitude", plot.range(), true, List.of(levels));
        var seen = IntStream.range(0, levels.length)
                .filter(cell -> levels[cell] > scale.from())
                .map(cell -> cell / columns)
                .summaryStatistics();
        double from = times[seen.getCount() == 0 ? 0 : Math.max(0, seen.getMin() - rows / 50)];
        double to = times[seen.getCount() == 0 ? rows : Math.min(rows, seen.getMax() + rows / 50)];
        Scale time = Scale.ofTimes(from, to);
        List<PlottedResult> alone = PlottedResult.alone(solved);
        return new XyFigure(
                PlottedResult.title(
                        CutFigures.label(plot.cut()) + CutFigures.distance(List.of(Measure.PEAK_FIELD), alone), alone),
                CutFigures.axis(plot.cut()),
                time.axis("Retarded time", from, to),
                List.of(new HeatMap(
                        scale,
                        MeasureStyle.colours(Measure.PEAK_FIELD),
                        pattern.x(),
                        time.apply(times),
                        levels,
                        true)));
    }
}
