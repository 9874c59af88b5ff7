package org.pulsearray.viewer;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.pulsearray.model.units.Ticks;
import org.pulsearray.plot.figure.PlotPoint;
import org.pulsearray.plot.results.PatternPlot;
import org.pulsearray.plot.results.PlottedResult;
import org.pulsearray.session.live.LiveResults;
import org.pulsearray.viewer.chart.FigureView;

/** Links a plot over directions with the shared cursor: it shows the cursor, and a click moves it. */
final class DirectionPlot {
    private final Pane pane;
    private final LiveResults results;
    private final FigureView view;
    private @Nullable PatternPlot shown;

    /** The plot fills what is left of the pane. */
    DirectionPlot(Pane pane) {
        this.pane = pane;
        results = pane.results;
        view = new FigureView(pane.body);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(view);
        view.onPick(this::pick);
    }

    FigureView view() {
        return view;
    }

    Pane.Task task(PatternPlot plot, List<PlottedResult> plottedResults) {
        mark();
        List<PlottedResult> drawn = plot.kind().overlays() ? plottedResults : plottedResults.subList(0, 1);
        return new Pane.Task(
                List.of(plot, drawn),
                run -> CoarseToFine.run(plot, drawn, run, (figure, full) -> {
                    shown = plot;
                    view.show(figure);
                    mark();
                    pane.delivered(run, full);
                }));
    }

    /** For when the view shows something other than directions. */
    void release() {
        shown = null;
        mark();
    }

    private void mark() {
        PatternPlot plot = shown;
        Optional<PlotPoint> spot = plot == null
                ? Optional.empty()
                : results.main().map(results.pointer()::direction).flatMap(plot::spot);
        view.mark(spot.isPresent() ? spot.get() : null);
    }

    /** Angles are rounded to about a pixel: to whole degrees, unless the plot is zoomed. */
    private void pick(PlotPoint spot) {
        PatternPlot plot = shown;
        double step = Ticks.step(0.9 * view.viewpoint().across().length());
        if (plot != null) {
            plot.direction(spot, step)
                    .ifPresent(direction ->
                            results.main().ifPresent(main -> results.pointer().pick(direction, main)));
        }
    }
}
