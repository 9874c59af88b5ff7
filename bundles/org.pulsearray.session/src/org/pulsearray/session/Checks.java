package org.pulsearray.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pulsearray.design.ExpandedDesign;
import org.pulsearray.model.Design;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.model.validation.Validator;
import org.pulsearray.session.jobs.LatestJob;
import org.pulsearray.session.jobs.UiThread;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solving.Solvers;
import org.pulsearray.solving.plugins.InstalledSolver;

/** Keeps the findings of the active document up to date, in the background. */
public final class Checks {

    private final Session session;
    private final LatestJob job;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    /** By frozen copy, so that a design that has not changed is not checked again. */
    private Map<ExpandedDesign, DesignDiagnostics> checked = Map.of();

    private Map<Design, DesignDiagnostics> diagnosticsByDesign = Map.of();

    private List<Finding> findings = List.of();
    private List<SolverInfo> solvers = List.of();
    private List<String> pluginFaults = List.of();

    Checks(UiThread ui, Session session) {
        this.session = session;
        job = LatestJob.waiting(ui, "Checking", Duration.ofMillis(120), this::failed);
    }

    /** Of all designs, errors first. They point at the document's own parts, and may be a moment old. */
    public List<Finding> findings() {
        return session.active().stream()
                .flatMap(document ->
                        findings.stream().filter(finding -> EcoreUtil.isAncestor(document.project(), finding.part())))
                .toList();
    }

    /** As of the last check. Its findings point at a copy of the design. */
    public DesignDiagnostics diagnostics(Design design) {
        return diagnosticsByDesign.getOrDefault(design, DesignDiagnostics.NONE);
    }

    /** The installed solvers, as of the last check. Finding them loads plugins, which the UI thread must not do. */
    public List<SolverInfo> solvers() {
        return solvers;
    }

    /** A sentence for each plugin that misbehaves. */
    public List<String> pluginFaults() {
        return pluginFaults;
    }

    /** Runs the listener after each check, for as long as the owner lives. */
    public void follow(Lifetime owner, Runnable listener) {
        owner.keep(listener, listeners);
    }

    void documentChanged(Document.Event event) {
        if (event == Document.Event.ACTIVATION) {
            findings = List.of();
            listeners.forEach(Runnable::run);
        }
        if (event != Document.Event.SELECTION) {
            job.submit(this::prepare);
        }
    }

    void pluginsChanged() {
        checked = Map.of();
        job.submit(this::prepare);
    }

    /** The failure takes the place of the findings, which may no longer be true. */
    private void failed(String cause) {
        diagnosticsByDesign = Map.of();
        findings = session.active().stream()
                .map(document -> Finding.error(document.design(), ModelPackage.Literals.DESIGN__SOLVER, cause))
                .toList();
        listeners.forEach(Runnable::run);
    }

    private LatestJob.Work prepare() {
        var originals = new LinkedHashMap<ExpandedDesign, Design>();
        session.active()
                .ifPresent(document -> document.project()
                        .getDesigns()
                        .forEach(design -> originals.put(document.expanded(design), design)));
        var results = new HashMap<>(checked);
        results.keySet().retainAll(originals.keySet());
        return run -> {
            originals.keySet().forEach(frozen -> results.computeIfAbsent(frozen, DesignDiagnostics::of));
            List<SolverInfo> installed =
                    Solvers.installed().stream().map(InstalledSolver::info).toList();
            List<String> faults = Solvers.faults();
            run.deliver(() -> {
                if (run.isLatest()) {
                    checked = results;
                    solvers = installed;
                    pluginFaults = faults;
                    publish(originals);
                }
            });
        };
    }

    private void publish(Map<ExpandedDesign, Design> originals) {
        var all = new ArrayList<Finding>();
        session.active().ifPresent(document -> all.addAll(Validator.checkNames(document.project())));
        var found = new HashMap<Design, DesignDiagnostics>();
        originals.forEach((frozen, design) -> {
            DesignDiagnostics diagnostics = checked.getOrDefault(frozen, DesignDiagnostics.NONE);
            found.put(design, diagnostics);
            diagnostics.findings().forEach(finding -> all.add(moved(finding, frozen.design(), design)));
        });
        diagnosticsByDesign = found;
        all.sort(Comparator.comparing(Finding::severity));
        findings = List.copyOf(all);
        listeners.forEach(Runnable::run);
    }

    private static Finding moved(Finding finding, Design copy, Design original) {
        String path = EcoreUtil.getRelativeURIFragmentPath(copy, finding.part());
        return new Finding(
                finding.severity(),
                path.isEmpty() ? original : EcoreUtil.getEObject(original, path),
                finding.feature(),
                finding.message());
    }
}
