package org.pulsearray.plot.study;

import java.util.List;
import java.util.function.Supplier;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.study.OptimisationResult;
import org.pulsearray.study.StudyResult;
import org.pulsearray.study.SweepResult;
import org.pulsearray.study.ToleranceResult;

/**
 * One of the figures that a study offers.
 *
 * @param key names its file
 * @param label names it in a list
 */
public record StudyPlot(String key, String label, Supplier<Figure> figure) {
    /** The most telling comes first. */
    public static List<StudyPlot> of(StudyResult result) {
        return switch (result) {
            case SweepResult sweep -> SweepPlots.of(sweep);
            case ToleranceResult tolerance -> TolerancePlots.of(tolerance);
            case OptimisationResult search ->
                List.of(new StudyPlot("convergence", "Convergence", () -> ConvergencePlot.of(search)));
        };
    }
}
