package org.pulsearray.plot.results;

import java.util.List;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.results.Measure;
import org.pulsearray.results.PatternValues;
import org.pulsearray.results.SolvedDesign;

/** The gain against frequency along a cut. A beam that squints leans, and grating lobes come in from the sides. */
final class FrequencyAngleFigure {
    private FrequencyAngleFigure() {}

    static Figure of(PatternPlot plot, SolvedDesign solved, PatternValues pattern) {
        Measure measure = plot.measures().getFirst();
        double[] levels = pattern.of(measure);
        double[] frequencies = pattern.y();
        double highest = frequencies[frequencies.length - 1];
        Scale hertz = Scale.of("Hz", highest);
        Axis scale = MeasureStyle.axis(measure, measure.label(), plot.range(), true, List.of(levels));
        return new XyFigure(
                PlottedResult.title(CutFigures.label(plot.cut()), PlottedResult.alone(solved)),
                CutFigures.axis(plot.cut()),
                hertz.axis("Frequency", frequencies[0], highest),
                List.of(new HeatMap(
                        scale, MeasureStyle.colours(measure), pattern.x(), hertz.apply(frequencies), levels, true)));
    }
}
