package org.pulsearray.viewer;

import java.util.List;
import java.util.function.BiConsumer;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.results.PatternPlot;
import org.pulsearray.plot.results.PlottedResult;
import org.pulsearray.session.jobs.LatestJob;
import org.pulsearray.solver.api.SolverException;

/** Makes a pattern from coarse to full. A coarse figure is shown only if it shows that the next one will be slow. */
final class CoarseToFine {
    private static final int[] ALONG_CUT = {10, 1};
    private static final int[] OVER_SPHERE = {10, 3, 1};
    private static final int SLOW_MILLIS = 200;

    private CoarseToFine() {}

    /** @param show is given, on the UI thread, each figure and whether it is the full one */
    static void run(
            PatternPlot plot, List<PlottedResult> plottedResults, LatestJob.Run run, BiConsumer<Figure, Boolean> show)
            throws SolverException {
        int[] stages = plot.kind().followsCut() ? ALONG_CUT : OVER_SPHERE;
        int dimensions = plot.kind().followsCut() ? 1 : 2;
        double done = 0;
        for (int i = 0; i < stages.length; i++) {
            boolean full = stages[i] == 1;
            double share = Math.pow(stages[i], -dimensions);
            long start = LatestJob.millis();
            Figure figure = plot.figure(
                    plottedResults,
                    plot.query().compute(PlottedResult.designs(plottedResults), stages[i], run.part(done, share)));
            done = share;
            if (full || (LatestJob.millis() - start) / share * Math.pow(stages[i + 1], -dimensions) > SLOW_MILLIS) {
                run.deliver(() -> show.accept(figure, full));
            }
        }
    }
}
