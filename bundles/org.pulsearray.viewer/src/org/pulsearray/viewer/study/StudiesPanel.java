package org.pulsearray.viewer.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.pulsearray.exchange.study.StudyFiles;
import org.pulsearray.model.Design;
import org.pulsearray.model.Study;
import org.pulsearray.plot.results.ScreenUnits;
import org.pulsearray.plot.study.StudyFigureFiles;
import org.pulsearray.session.Document;
import org.pulsearray.session.Selection;
import org.pulsearray.session.Session;
import org.pulsearray.session.edits.PartEdits;
import org.pulsearray.session.jobs.Background;
import org.pulsearray.session.jobs.UiThread;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.study.OptimisationResult;
import org.pulsearray.study.StudyResult;
import org.pulsearray.study.SweepResult;
import org.pulsearray.viewer.chart.FigureView;
import org.pulsearray.widgets.SwtSession;

/** Lists the studies of all designs, so that one stays in sight while its variants are looked at, and runs them. */
final class StudiesPanel {
    private static final int POLL_MILLIS = 100;
    private static final int PROGRESS_STEPS = 1000;

    private final Composite root;
    private final Session session;
    private final StudyBar bar;
    private final FigureView figure;
    private final ResultPane pane;
    private final ProgressBar progress;
    private final Label status;
    private final VariantPreview preview;
    private final Map<Study, StudyRun> runs = new HashMap<>();
    private final List<StudyRun> going = new ArrayList<>();
    private List<Study> studies = List.of();
    private Optional<Study> current = Optional.empty();
    private String note = "";

    StudiesPanel(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(root);
        bar = StudyBar.create(root, this::add);
        figure = new FigureView(root);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(figure);

        progress = new ProgressBar(root, SWT.SMOOTH);
        progress.setMaximum(PROGRESS_STEPS);
        GridDataFactory.fillDefaults().applyTo(progress);
        var foot = new Composite(root, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(foot);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(6, 4, 0, 2)
                .applyTo(foot);
        status = new Label(foot, SWT.WRAP);
        status.setFont(FigureView.smallFont());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(status);
        preview = new VariantPreview(foot, this::tell);
        pane = new ResultPane(bar.plots(), figure, preview::show);
        session = SwtSession.of(root.getDisplay());
        session.follow(SwtSession.lifetime(root), _ -> follow());
        bar.studies()
                .addListener(
                        SWT.Selection, _ -> choose(studies.get(bar.studies().getSelectionIndex())));
        bar.run().addListener(SWT.Selection, _ -> runOrStop());
        bar.export()
                .addListener(SWT.Selection, _ -> run().flatMap(StudyRun::result).ifPresent(this::export));
        root.addListener(SWT.Dispose, _ -> going.forEach(StudyRun::stop));
        follow();
    }

    void setFocus() {
        root.setFocus();
    }

    void runOrStop() {

        if (run().filter(StudyRun::isRunning).isPresent()) {
            run().get().stop();
        } else if (current.isPresent()) {
            preview.end();
            Study study = current.get();
            var started = new StudyRun(session.active().orElseThrow(), study, run());
            runs.put(study, started);
            going.add(started);
            figure.setStale(false);
            note = "";
            if (going.size() == 1) {
                poll();
            }
        }
        show();
    }

    private Optional<StudyRun> run() {
        return current.flatMap(study -> Optional.ofNullable(runs.get(study)));
    }

    private void add(EClass kind) {
        session.active().ifPresent(document -> PartEdits.addStudy(document, kind));
    }

    private void choose(Study study) {
        session.active().ifPresent(document -> document.select(Selection.of(study)));
    }

    /** Takes up a change of the project or of its selection. */
    private void follow() {
        forgetClosed();
        List<Design> designs = session.active()
                .map(document -> List.copyOf(document.project().getDesigns()))
                .orElse(List.of());
        studies =
                designs.stream().flatMap(design -> design.getStudies().stream()).toList();
        Optional<Study> next = session.active()
                .flatMap(StudiesPanel::selected)
                .or(() -> current.filter(studies::contains))
                .or(() -> studies.stream().findFirst());
        if (!next.equals(current)) {
            current = next;
            preview.end();
            note = "";
        }

        boolean spread = studies.stream().map(Study::eContainer).distinct().count() > 1;
        List<String> labels = studies.stream()
                .map(study -> study.getName() + (spread ? " (" + ((Design) study.eContainer()).getName() + ")" : ""))
                .toList();
        if (!labels.equals(List.of(bar.studies().getItems()))) {
            bar.studies().setItems(labels.toArray(String[]::new));
        }
        next.ifPresent(study -> bar.studies().select(studies.indexOf(study)));
        show();
        figure.setStale(run().filter(run -> run.isStale(next.get())).isPresent());
    }

    private static Optional<Study> selected(Document document) {
        EObject part = document.selection().part();
        while (part != null && !(part instanceof Study)) {
            part = part.eContainer();
        }
        return Optional.ofNullable((Study) part);
    }

    private void forgetClosed() {
        runs.values().stream().filter(run -> !session.isOpen(run.document())).forEach(StudyRun::stop);
        runs.values().removeIf(run -> !session.isOpen(run.document()));
    }

    private void poll() {
        if (root.isDisposed()) {
            return;
        }
        forgetClosed();
        List<StudyRun> ended = going.stream().filter(run -> !run.isRunning()).toList();
        going.removeAll(ended);
        for (StudyRun run : ended) {
            if (session.isOpen(run.document())
                    && run.result().isPresent()
                    && run.result().get() instanceof OptimisationResult search) {
                note = ResultEdits.addBest(run.document(), search);
                measureBeam(run, search);
            }
        }
        show();
        if (!going.isEmpty()) {
            root.getDisplay().timerExec(POLL_MILLIS, this::poll);
        }
    }

    private void show() {
        Optional<StudyRun> run = run();
        Optional<StudyResult> result =
                run.flatMap(StudyRun::result).filter(found -> !found.rows().isEmpty());
        boolean running = run.filter(going::contains).isPresent();
        String error = run.map(StudyRun::error).orElse("");
        bar.studies().setEnabled(current.isPresent());
        bar.run().setEnabled(current.isPresent());
        bar.run().setText(running ? "Stop" : "Run");
        bar.add().setEnabled(session.active().isPresent());
        bar.export().setEnabled(result.isPresent() && !running);
        pane.show(result, error.isEmpty() ? invitation(running) : "The study cannot be run.");
        progress.setVisible(running);
        progress.setSelection(
                (int) (PROGRESS_STEPS * run.map(StudyRun::fraction).orElse(0.0)));
        String text = error.isEmpty()
                ? result.map(found -> found.summary() + " " + run.get().afterword() + remark(found, running))
                        .orElse("")
                : error;
        text = (text.strip() + " " + run.map(StudyRun::notice).orElse("")).strip();
        if (!status.getText().equals(text.replace("&", "&&"))) {
            status.setText(text.replace("&", "&&"));
            root.layout(true, true);
        }
    }

    private String invitation(boolean running) {
        if (session.active().isEmpty()) {
            return "Open a project to study it.";
        }
        if (current.isEmpty()) {
            return "Add a sweep, a tolerance study or an optimisation.";
        }
        return running ? "Running…" : "Set the study up in Properties, then press Run.";
    }

    private String remark(StudyResult result, boolean running) {
        if (!note.isEmpty() || running) {
            return note;
        }
        if (result.rows().size() < result.plan().size()) {
            return "Run goes on from here.";
        }
        return result instanceof SweepResult ? "Click the plot to preview a variant." : "";
    }

    /** Two more solves, which may be slow, so the design is added first. */
    private void measureBeam(StudyRun run, OptimisationResult search) {
        Consumer<String> told = sentence -> {
            run.setAfterword(sentence);
            tell(note);
        };
        Background.run(
                SwtSession.thread(root.getDisplay()),
                "Measuring the beam",
                () -> search.beamChange(ScreenUnits::display, Monitor.NONE),
                told,
                told);
    }

    private void export(StudyResult result) {
        var dialog = new DirectoryDialog(root.getShell());
        dialog.setText("Export Study");
        String folder = dialog.open();
        if (folder != null) {
            UiThread ui = SwtSession.thread(root.getDisplay());
            Background.run(ui, "Exporting", () -> write(result, Path.of(folder)), this::tell, this::tell);
        }
    }

    private static String write(StudyResult result, Path folder) throws IOException {
        StudyFiles.write(result, folder);
        StudyFigureFiles.write(result, folder);
        return "Written to " + folder + ".";
    }

    private void tell(String text) {
        if (!root.isDisposed()) {
            note = text;
            show();
        }
    }
}
