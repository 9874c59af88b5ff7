package org.pulsearray.viewer;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pulsearray.plot.results.PlottedResult;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.viewer.ResultStatusLine.Status;
import org.pulsearray.viewer.chart.FigureView;
import org.pulsearray.viewer.live.Lane;
import org.pulsearray.viewer.live.LiveResults;

/** The content of a view of results. It follows them in the background, and says when it is stale, and why. */
abstract class Pane {
    /** Work that ends sooner than this, in milliseconds, is not announced: that would only flicker. */
    private static final int PATIENCE = 250;

    private static final int TICK = 100;
    private static final int READING_DELAY = 15;

    final LiveResults results;
    final Composite body;
    private final Lane lane;
    private final Lane reader;
    private final Runnable tick = this::report;
    private @Nullable ResultStatusLine line;
    private @Nullable Task task;
    private boolean awake = true;
    private boolean showing;
    private boolean behind;
    private boolean coarse;
    private boolean stale;
    private boolean wasBusy;
    private long lastSettled = Lane.millis();
    private String readout = "";
    private String complaint = "";

    /** What a pane wants computed. It is not computed again while its inputs stay equal. */
    record Task(List<Object> inputs, Lane.Job job) {}

    /** Makes the text under the plot. */
    @FunctionalInterface
    interface Reader {
        String text(Monitor monitor) throws SolverException;
    }

    /** @param delay see {@link Lane} */
    Pane(Composite parent, int delay) {
        results = LiveResults.of(parent.getDisplay());
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        lane = new Lane(parent.getDisplay(), delay, this::report);
        reader = new Lane(parent.getDisplay(), READING_DELAY, () -> {});
        body.addListener(SWT.Dispose, _ -> clear());
    }

    /** Brings the controls up to date, and says what to compute. The main result is the first. */
    abstract Task plan(List<PlottedResult> plottedResults);

    abstract List<FigureView> plots();

    abstract void addTools(IToolBarManager tools);

    /** Shows a message in place of results. */
    void showMessage(String message) {
        plots().forEach(plot -> plot.showMessage(message));
    }

    void setStale(boolean outOfDate) {
        plots().forEach(plot -> plot.setStale(outOfDate));
    }

    void focus() {
        plots().forEach(FigureView::setFocus);
    }

    /** To be called once the controls exist. */
    final void start() {
        line = new ResultStatusLine(body);
        results.follow(body, event -> {
            switch (event) {
                case CONTENT -> update();
                case STATE -> followSolving();
                case CANCEL -> lane.cancel();
                case RETRY -> retry();
            }
        });
        update();
    }

    final void setAwake(boolean visible) {
        awake = visible;
        if (!visible && lane.isBusy()) {
            lane.clear();
            task = null;
        }
        update();
    }

    final void update() {
        List<PlottedResult> plottedResults = results.plottedResults();
        if (plottedResults.isEmpty()) {
            clear();
        } else if (awake) {
            Task next = plan(plottedResults);
            if (Optional.ofNullable(task)
                    .filter(last -> last.inputs().equals(next.inputs()))
                    .isEmpty()) {
                task = next;
                behind = true;
                lane.submit(next::job);
            }
        }
        report();
    }

    /** For a task to call, on the UI thread, as soon as it has put something on show. */
    final void delivered(Lane.Run run, boolean full) {
        showing = true;
        behind = !run.isLatest();
        coarse = !full;
        lastSettled = Lane.millis();
        report();
    }

    /** Computes the readout beside the task, so that moving the cursor does not wait for a slow plot. */
    final void read(Reader source) {
        reader.submit(() -> run -> {
            String text = source.text(run);
            run.deliver(() -> setReadout(text));
        });
    }

    final void setReadout(String text) {
        readout = text;
        report();
    }

    final void complain(String message) {
        complaint = message;
        report();
    }

    final String statusText() {
        return Optional.ofNullable(line).map(shown -> shown.status().text()).orElse("");
    }

    final boolean isUpToDate() {
        return results.isCurrent() && task != null && !behind && !coarse && !isBusy() && !reader.isBusy();
    }

    private void clear() {
        lane.clear();
        reader.clear();
        task = null;
        showing = false;
        readout = "";
    }

    private boolean isBusy() {
        return lane.isBusy() || results.lane().isBusy();
    }

    /** Refining a result that is being replaced would only hold up its successor. */
    private void followSolving() {
        if (coarse && !behind && !results.isCurrent() && results.lane().isBusy()) {
            lane.clear();
            task = null;
        }
        report();
    }

    private void retry() {
        if (lane.wasCancelled() || lane.failure().isPresent()) {
            task = null;
            update();
        }
    }

    private void report() {
        ResultStatusLine strip = line;
        if (strip == null || body.isDisposed()) {
            return;
        }
        boolean busy = isBusy();
        if (busy) {
            body.getDisplay().timerExec(TICK, tick);
        }
        lastSettled = wasBusy ? lastSettled : Lane.millis();
        wasBusy = busy;
        boolean overdue = busy && (coarse && !behind || Lane.millis() - lastSettled > PATIENCE);

        stale = showing && (behind || !results.isCurrent()) && (stale || overdue || !busy);
        Status status = overdue ? working() : resting();
        if (results.document().isEmpty()) {
            showMessage("Open or create a project to see its results.");
        } else if (!showing && !plots().isEmpty()) {
            showMessage(status.text());
            status = status.saying("");
        } else if (!showing) {
            showMessage("");
        } else if (stale) {
            status = status.saying("Stale. " + status.text());
        }
        setStale(stale);
        strip.show(complaint.isEmpty() ? status : new Status(complaint, true, Double.NaN, "", () -> {}));
    }

    private Status working() {
        boolean solving = results.lane().isBusy();
        double progress = (solving ? results.lane() : lane).progress();
        String doing = solving ? "Solving" : coarse && !behind ? "Coarse result. Refining" : "Computing";
        return new Status(doing + "… " + (int) (100 * progress) + " %", false, progress, "Cancel", results::cancel);
    }

    private Status resting() {
        Optional<String> failure = results.lane().failure().or(lane::failure);
        Optional<String> unasked = results.awaited().map(solver -> "The solver " + solver + " runs only on request.");
        if (results.lane().wasCancelled() || lane.wasCancelled()) {
            unasked = Optional.of(coarse && !behind ? "Coarse result. Refining was cancelled." : "Cancelled.");
        }
        return failure.isPresent() || unasked.isPresent()
                ? new Status(
                        failure.orElse(unasked.orElse("")), failure.isPresent(), Double.NaN, "Solve", results::solve)
                : Status.plain(readout);
    }
}
