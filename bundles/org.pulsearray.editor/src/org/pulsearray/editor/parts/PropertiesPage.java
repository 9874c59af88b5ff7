package org.pulsearray.editor.parts;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pulsearray.editor.fields.FormPanel;
import org.pulsearray.editor.fields.Labelling;
import org.pulsearray.editor.fields.PreviewCanvas;
import org.pulsearray.editor.forms.Form;
import org.pulsearray.editor.forms.FormRow;
import org.pulsearray.editor.forms.Host;
import org.pulsearray.editor.forms.Preview;
import org.pulsearray.model.Excitation;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.session.DesignDiagnostics;
import org.pulsearray.session.Document;
import org.pulsearray.session.Selection;
import org.pulsearray.session.Session;
import org.pulsearray.session.jobs.LatestJob;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.widgets.CoalescedUpdate;
import org.pulsearray.widgets.SwtSession;

/** The form of the active document's selection, under a preview if that is the excitation. */
final class PropertiesPage extends Composite implements Host {
    private static final FormRow EMPTY = new FormRow.Note(new FormRow.Key(Form.class, ""), "No project is open.");

    private final Session session;
    private final Banner banner;
    private final PreviewCanvas preview;
    private final FormPanel panel;
    private final CoalescedUpdate refresh = new CoalescedUpdate(this, this::refresh);
    private final LatestJob previewing;

    PropertiesPage(Composite parent) {
        super(parent, SWT.NONE);
        session = SwtSession.of(getDisplay());
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        banner = new Banner(this);
        preview = new PreviewCanvas(this);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, PreviewCanvas.HEIGHT).applyTo(preview);
        panel = new FormPanel(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(panel);
        previewing = LatestJob.waiting(SwtSession.thread(getDisplay()), "The preview", Duration.ZERO, cause -> {
            preview.show(Optional.empty());
            notice(cause);
        });
        SwtSession.lifetime(this).atEnd(previewing::clear);
        session.follow(SwtSession.lifetime(this), this::documentChanged);
        session.checks().follow(SwtSession.lifetime(this), refresh::request);
        documentChanged(Document.Event.ACTIVATION);
    }

    @Override
    public List<SolverInfo> solvers() {
        return session.checks().solvers();
    }

    @Override
    public DesignDiagnostics diagnostics() {
        return session.checks().diagnostics(session.active().orElseThrow().design());
    }

    @Override
    public void notice(String sentences) {
        if (!sentences.isEmpty()) {
            banner.show(sentences, Banner.DISMISS);
        }
    }

    @Override
    public void execute(String commandId) {
        Editors.execute(commandId);
    }

    /** Gives the focus to no field, so that showing the view neither scrolls it nor selects any text. */
    @Override
    public boolean setFocus() {
        return panel.forceFocus();
    }

    void focus(FormRow.Key field) {
        refresh.flush();
        panel.focus(field);
    }

    private void documentChanged(Document.Event event) {
        if (event != Document.Event.MODEL) {
            // What was typed was meant for the old selection.
            panel.abandon();
        }
        banner.hide();
        refresh.request();
        if (excitation().isPresent()) {
            previewing.submit(this::preparePreview);
        }
    }

    private void refresh() {
        if (excitation().isPresent() != preview.getVisible()) {
            Labelling.reveal(preview, excitation().isPresent());
            layout();
        }
        session.active()
                .ifPresentOrElse(
                        document -> panel.show(Form.of(document, this), findings(document.selection())),
                        () -> panel.show(List.of(EMPTY), List.of()));
    }

    private List<Finding> findings(Selection selection) {
        var shown = selection.child();
        return session.checks().findings().stream()
                .filter(_ -> selection.sites().isEmpty())
                .filter(finding -> shown.map(child -> EcoreUtil.isAncestor(child, finding.part()))
                        .orElse(selection.place().isEmpty() && finding.part() == selection.design()))
                .toList();
    }

    private Optional<Excitation> excitation() {
        return session.active()
                .flatMap(document -> document.selection().child())
                .filter(Excitation.class::isInstance)
                .map(Excitation.class::cast);
    }

    private LatestJob.Work preparePreview() {
        Optional<Excitation> copy = excitation().map(EcoreUtil::copy);
        return run -> {
            Optional<Preview> computed = copy.flatMap(Preview::of);
            run.deliver(() -> preview.show(computed));
        };
    }
}
