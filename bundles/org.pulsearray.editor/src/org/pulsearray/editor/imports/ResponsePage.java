package org.pulsearray.editor.imports;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.design.response.FittingPulse;
import org.pulsearray.exchange.response.ImportContext;
import org.pulsearray.exchange.response.OpenQuestionException;
import org.pulsearray.model.Design;
import org.pulsearray.model.Table;
import org.pulsearray.model.io.InputException;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.results.TableFigures;
import org.pulsearray.session.jobs.LatestJob;
import org.pulsearray.widgets.SwtSession;

/**
 * Imports far fields or a feed network. The files are read in the background after each change, and the page is
 * complete only while its result is that of the present files and answers.
 */
final class ResponsePage extends WizardPage {
    private static final Duration QUIET = Duration.ofMillis(300);

    private record Controls(
            FileListField files, QuestionFields questions, FigureGrid figures, Text remarks, Button fit, Combo port) {}

    private final ResponseKind kind;
    /** A copy of the design that the import goes into. */
    private final Design target;

    private final LatestJob reader = job("Reading");
    private final LatestJob drawer = job("The preview");
    private @Nullable Controls controls;
    private @Nullable ResponseOutcome outcome;

    ResponsePage(ResponseKind kind, Design target) {
        super(kind.title, kind.title, null);
        this.kind = kind;
        this.target = target;
        setDescription(kind.description);
        setPageComplete(false);
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().spacing(8, 6).applyTo(page);
        var files = new FileListField(page, kind != ResponseKind.FEED, () -> {
            controls().questions().clear();
            reread();
        });
        var questions = new QuestionFields(page, this::reread);
        var figures = new FigureGrid(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 200).applyTo(figures);
        Text remarks = Fields.remarks(page, 3);
        Composite row = Fields.row(page, 2);
        var fit = new Button(row, SWT.CHECK);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(fit);
        fit.addListener(SWT.Selection, _ -> showRemarks());
        Combo port = Fields.combo(row, List.of("Port 1"), this::redraw);
        port.setVisible(kind == ResponseKind.PORTS);
        port.setToolTipText("The port that is shown");
        GridDataFactory.fillDefaults()
                .hint(260, SWT.DEFAULT)
                .exclude(kind != ResponseKind.PORTS)
                .applyTo(port);
        controls = new Controls(files, questions, figures, remarks, fit, port);
        setControl(page);
        show(null);
        SwtSession.lifetime(page).atEnd(reader::clear);
        SwtSession.lifetime(page).atEnd(drawer::clear);
    }

    /** Puts the result into a design, and returns the part to show. */
    EObject applyTo(Design design) {
        return Objects.requireNonNull(outcome).applyTo(design, controls().fit().getSelection());
    }

    private LatestJob job(String name) {
        return LatestJob.waiting(SwtSession.thread(Display.getCurrent()), name, QUIET, this::refuse);
    }

    private void reread() {
        setPageComplete(false);
        setErrorMessage(null);
        setMessage("Reading…");
        reader.submit(this::prepare);
    }

    private LatestJob.Work prepare() {
        var context = new ImportContext(controls().questions().answers());
        List<Path> paths;
        try {
            paths = controls().files().paths();
        } catch (InputException fault) {
            return _ -> {
                throw fault;
            };
        }
        return run -> {
            Runnable show = read(paths, context);
            run.deliver(() -> {
                if (run.isLatest()) {
                    controls().questions().show(context.asked());
                    show.run();
                    ((Composite) getControl()).layout(true, true);
                }
            });
        };
    }

    /** Off the UI thread. It returns the part that is on it again. */
    private Runnable read(List<Path> paths, ImportContext context) {
        try {
            ResponseOutcome read =
                    paths.isEmpty() ? null : ResponseOutcome.of(kind, kind.read(paths, context), context, target);
            return () -> show(read);
        } catch (OpenQuestionException open) {
            return () -> refuse(
                    open.getMessage() + " Answer under \"" + open.question().label() + "\".");
        } catch (InputException fault) {
            return () -> refuse(fault.getMessage() + "");
        }
    }

    private void show(@Nullable ResponseOutcome read) {
        outcome = read;
        drawer.clear();
        Controls all = controls();
        all.figures().show(read == null ? List.of() : read.figures());
        Optional<FittingPulse> fitting = read == null ? Optional.empty() : read.fitting();
        all.fit()
                .setText("Change the &pulse to one that fits the band"
                        + fitting.map(fit -> ": " + fit.name()).orElse(""));
        all.fit().setEnabled(fitting.isPresent());
        all.fit().setSelection(read != null && read.needsFitting());
        List<Table> tables = read == null ? List.of() : read.parts().tables();
        all.port()
                .setItems(IntStream.range(0, tables.size())
                        .mapToObj(i -> "Port " + (i + 1) + ": " + tables.get(i).getSource())
                        .toArray(String[]::new));
        all.port().select(0);
        all.port().setEnabled(tables.size() > 1);
        showRemarks();
        setPageComplete(read != null);
    }

    private void showRemarks() {
        ResponseOutcome read = outcome;
        List<String> warnings =
                read == null ? List.of() : read.warnings(controls().fit().getSelection());
        List<String> notes = read == null ? List.of() : read.notes();
        setMessage(warnings.isEmpty() ? null : shortened(warnings.getFirst()), warnings.isEmpty() ? NONE : WARNING);
        controls()
                .remarks()
                .setText(Stream.concat(warnings.stream().skip(1).map(warning -> "Warning: " + warning), notes.stream())
                        .map(this::shortened)
                        .collect(Collectors.joining("\n")));
    }

    private void redraw() {
        drawer.submit(() -> {
            Table table = Objects.requireNonNull(outcome)
                    .parts()
                    .tables()
                    .get(controls().port().getSelectionIndex());
            return run -> {
                List<Figure> figures = TableFigures.of(table);
                run.deliver(() -> controls().figures().show(figures));
            };
        });
    }

    /** A long message does not fit under the title, so it stands among the remarks too. */
    private void refuse(String message) {
        show(null);
        setErrorMessage(shortened(message));
        controls().remarks().setText(shortened(message));
    }

    /** The folder is in the field, and would push the cause out of sight. */
    private String shortened(String message) {
        return controls().files().withoutFolders(message);
    }

    private Controls controls() {
        return Objects.requireNonNull(controls);
    }
}
