package org.pulsearray.viewer.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.pulsearray.editor.session.Document;
import org.pulsearray.editor.session.Session;
import org.pulsearray.model.Design;
import org.pulsearray.plot.results.PlottedResult;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.SolverInfo.Capability;
import org.pulsearray.solving.Solvers;

/** The solution of the active design and of what it is compared with, for all views of a display. */
public final class LiveResults {
    /** What listeners are told. */
    public enum Event {
        /** The results, the cursor or the cut may have changed. */
        CONTENT,
        /** Only how the solving stands has changed. */
        STATE,
        /** The user wants all work stopped. */
        CANCEL,
        /** The user wants work that failed or was stopped done again. */
        RETRY
    }

    private final Session session;
    private final Lane lane;
    private final List<Consumer<Event>> listeners = new CopyOnWriteArrayList<>();
    private final PlotCursor pointer = new PlotCursor(() -> tell(Event.CONTENT));
    private final Comparison comparison = new Comparison(this::compare);
    private final Map<Design, SolvedDesign> known = new WeakHashMap<>();
    private final Set<Design> waiting = new HashSet<>();
    private @Nullable Design design;
    private boolean current;
    private boolean asked;

    private LiveResults(Display display) {
        session = Session.of(display);
        lane = new Lane(display, 2, () -> tell(Event.STATE));
        Solvers.addListener(() -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> hear(Document.Event.MODEL));
            }
        });
    }

    public static LiveResults of(Display display) {
        if (display.getData(LiveResults.class.getName()) instanceof LiveResults results) {
            return results;
        }
        var results = new LiveResults(display);
        display.setData(LiveResults.class.getName(), results);
        return results;
    }

    /** Tells the listener for as long as the widget lives. Nothing is solved while nobody follows. */
    public void follow(Widget owner, Consumer<Event> listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, _ -> listeners.remove(listener));
        session.follow(owner, event -> {
            if (listeners.getFirst() == listener) {
                hear(event);
            }
        });
        if (listeners.size() == 1) {
            hear(Document.Event.MODEL);
        }
    }

    public Optional<Document> document() {
        return session.active();
    }

    /** The latest result of the active design, which may be stale. */
    public Optional<SolvedDesign> main() {
        return Optional.ofNullable(design).flatMap(this::result);
    }

    /** The main result first; none if there is no main one. */
    public List<PlottedResult> plottedResults() {
        var plottedResults = new ArrayList<PlottedResult>();
        Design active = design;
        if (active != null && main().isPresent()) {
            plottedResults.addAll(PlottedResult.alone(main().orElseThrow()));
            comparison.besides(active).stream()
                    .filter(other -> !waiting.contains(other))
                    .flatMap(other -> result(other).stream())
                    .forEach(solved -> plottedResults.add(PlottedResult.after(plottedResults, solved, solved.name())));
            comparison
                    .pins()
                    .forEach(pin -> plottedResults.add(PlottedResult.after(plottedResults, pin.solved(), pin.name())));
        }
        return plottedResults;
    }

    /** Whether the main result is that of the design as it is now. */
    public boolean isCurrent() {
        return current;
    }

    /** The solver that must be asked before all results are up to date, if there is one. */
    public Optional<String> awaited() {
        return waiting.stream().map(one -> one.getSolver().getId()).findFirst();
    }

    public Lane lane() {
        return lane;
    }

    public PlotCursor pointer() {
        return pointer;
    }

    public Comparison comparison() {
        return comparison;
    }

    /** Solves what is out of date, however slow its solver. */
    public void solve() {
        if (!asked || !lane.isBusy()) {
            refresh(true);
        }
        tell(Event.RETRY);
    }

    public void cancel() {
        lane.cancel();
        tell(Event.CANCEL);
    }

    public void pin() {
        main().ifPresent(comparison::pin);
    }

    private Optional<SolvedDesign> result(Design of) {
        return Optional.ofNullable(known.get(of));
    }

    private void hear(Document.Event event) {
        Design now =
                session.active().isPresent() ? session.active().orElseThrow().design() : null;
        boolean switched = now != design;
        if (switched) {
            design = now;
            lane.clear();
            // Quick results are cheaper to make again than to hold.
            known.entrySet()
                    .removeIf(entry -> !comparison.overlays(entry.getKey())
                            && entry.getValue()
                                    .analysis()
                                    .request()
                                    .solver()
                                    .info()
                                    .has(Capability.LIVE));
        }
        if (switched || event == Document.Event.MODEL) {
            current = false;
            refresh(false);
        }
        if (event == Document.Event.ACTIVATION) {
            pointer.followBeam();
        } else if (switched) {
            tell(Event.CONTENT);
        }
    }

    private void compare() {
        if (!asked || !lane.isBusy()) {
            refresh(false);
        }
        tell(Event.CONTENT);
    }

    private void refresh(boolean request) {
        Design active = design;
        waiting.clear();
        asked = request;
        if (active != null) {
            lane.submit(() -> job(active, request));
        }
    }

    private Lane.Job job(Design active, boolean request) {
        var designs = new ArrayList<>(comparison.besides(active));
        designs.addFirst(active);
        List<Update> updates = designs.stream()
                .map(one -> new Update(one, document().orElseThrow().frozen(one), known.get(one)))
                .toList();
        return run -> {
            double count = updates.size();
            for (int i = 0; i < updates.size(); i++) {
                Update update = updates.get(i);
                Optional<SolvedDesign> solved = update.run(request, run.part(i / count, (i + 1) / count));
                run.deliver(() -> accept(update.original(), solved, run.isLatest()));
            }
        };
    }

    private void accept(Design of, Optional<SolvedDesign> solved, boolean latest) {
        solved.ifPresent(result -> known.put(of, result));
        if (solved.isEmpty() && latest) {
            waiting.add(of);
        }
        if (of == design) {
            current = latest && solved.isPresent();
        }
        tell(Event.CONTENT);
    }

    private void tell(Event event) {
        listeners.forEach(listener -> listener.accept(event));
    }
}
