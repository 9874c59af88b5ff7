package org.pulsearray.workbench.start;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pulsearray.editor.fields.Labelling;
import org.pulsearray.editor.parts.Editors;
import org.pulsearray.model.Design;
import org.pulsearray.model.io.InputException;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.session.files.UserSettings;
import org.pulsearray.session.jobs.Background;
import org.pulsearray.widgets.Icons;
import org.pulsearray.widgets.SwtSession;
import org.pulsearray.widgets.Theme.Style;
import org.pulsearray.workbench.help.ManualWindow;

/** New, Open and the recent files beside the examples. */
final class WelcomePage extends ScrolledComposite {
    private static final int WIDEST = 1120;
    private static final int MOST_RECENT = 6;

    private final Composite body;
    private final Composite sheet;

    WelcomePage(Composite parent) {
        super(parent, SWT.V_SCROLL);
        body = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(0, 24).applyTo(body);
        sheet = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .margins(24, 0)
                .spacing(32, 12)
                .applyTo(sheet);
        title();
        start(column(1));
        Composite examples = column(2);
        Background.run(
                SwtSession.thread(getDisplay()),
                "Reading the examples",
                () -> readExamples(),
                designs -> examples(examples, designs),
                Editors.session()::announce);
        setContent(body);
        getVerticalBar().setIncrement(20);
        addListener(SWT.Resize, _ -> arrange());
    }

    private void title() {
        var row = new Composite(sheet, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(row);
        var logo = new Label(row, SWT.NONE);
        logo.setImage(Icons.get("logo"));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Labelling.wrapped(row, Style.TITLE, "PulseArray");
        Labelling.wrapped(
                row, Style.MUTED, "Design pulsed ultra-wideband arrays, and see where their pulses stay intact.");
    }

    private void start(Composite column) {
        heading(column, "Start");
        entry(column, "New Project…", "From a template", () -> NewWizard.open(getShell()));
        entry(column, "Open…", "A " + ProjectFile.EXTENSION + " file", Editors::choose);
        entry(column, "Manual", "With a ten-minute tutorial", () -> ManualWindow.open(getShell()));
        List<Path> recent = UserSettings.ofUser().recentFiles();
        if (!recent.isEmpty()) {
            heading(column, "Recent");
            for (Path file : recent.subList(0, Math.min(MOST_RECENT, recent.size()))) {
                entry(column, file.getFileName().toString(), file.getParent().toString(), () -> Editors.open(file));
            }
        }
    }

    private void examples(Composite columns, Map<Path, Design> designs) {
        if (isDisposed() || designs.isEmpty()) {
            return;
        }
        heading(columns, "Examples");
        designs.forEach((file, design) -> {
            String sentence = Objects.toString(design.getNotes(), "").replaceFirst("(?s)(?<=\\.)\\s.*", "");
            String title = design.getStudies().isEmpty()
                    ? design.getName()
                    : "Study: " + design.getStudies().getFirst().getName();
            entry(columns, title, sentence, () -> Examples.open(file));
        });
        arrange();
    }

    private Composite column(int span) {
        var column = new Composite(sheet, SWT.NONE);
        GridDataFactory.fillDefaults().span(span, 1).grab(true, false).applyTo(column);
        GridLayoutFactory.fillDefaults()
                .numColumns(span)
                .equalWidth(true)
                .spacing(32, 10)
                .applyTo(column);
        return column;
    }

    private void arrange() {
        int width = getClientArea().width;
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.TOP)
                .grab(true, false)
                .hint(Math.min(WIDEST, width), SWT.DEFAULT)
                .applyTo(sheet);
        body.setSize(width, body.computeSize(width, SWT.DEFAULT).y);
        body.layout(true, true);
    }

    private static void heading(Composite column, String text) {
        GridDataFactory.fillDefaults()
                .span(((GridLayout) column.getLayout()).numColumns, 1)
                .indent(0, 12)
                .applyTo(Labelling.wrapped(column, Style.HEADING, text));
    }

    private static void entry(Composite column, String name, String detail, Runnable action) {
        var entry = new Composite(column, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(entry);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(entry);
        Labelling.link(entry, name, action);
        Labelling.wrapped(entry, Style.MUTED, detail);
    }

    private static Map<Path, Design> readExamples() {
        var designs = new LinkedHashMap<Path, Design>();
        for (Path file : Examples.files()) {
            try {
                designs.put(file, ProjectFile.load(file).project().getDesigns().getFirst());
            } catch (InputException damaged) {
                ILog.of(WelcomePage.class).warn(damaged.getMessage());
            }
        }
        return designs;
    }
}
