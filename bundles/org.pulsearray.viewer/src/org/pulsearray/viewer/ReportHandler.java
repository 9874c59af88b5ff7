package org.pulsearray.viewer;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.pulsearray.model.io.AtomicFile;
import org.pulsearray.plot.report.Report;
import org.pulsearray.results.ReportValues;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.session.Document;
import org.pulsearray.session.Session;
import org.pulsearray.session.jobs.Background;
import org.pulsearray.session.live.LiveResults;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.widgets.SwtSession;

/** File › Write Report, from the result that the views show. */
public final class ReportHandler extends AbstractHandler {
    private static final String TITLE = "Write Report";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveWorkbenchWindow(event).getShell();
        LiveResults results = SwtSession.of(shell.getDisplay()).results();
        if (results.isCurrent() && results.main().isPresent()) {
            ask(shell, results.main().orElseThrow(), results.document().flatMap(Document::file));
        } else {
            MessageDialog.openInformation(
                    shell, TITLE, "The design has no result that is up to date. " + mend(results));
        }
        return null;
    }

    @Override
    @NonNullByDefault({})
    public void setEnabled(Object context) {
        Display display = Display.getCurrent();
        setBaseEnabled(display != null && SwtSession.of(display).active().isPresent());
    }

    /** Computes what the views have not needed yet, and writes the page, in the background. */
    public static void write(SolvedDesign solved, Path file, Display display) {
        Session session = SwtSession.of(display);
        session.announce("Writing " + file + "…");
        Background.run(
                SwtSession.thread(display),
                "Writing the report",
                () -> {
                    String html =
                            Report.html(ReportValues.of(solved, Report.queries(solved), Monitor.NONE), producer());
                    AtomicFile.writeText(file, out -> out.write(html));
                    return "Wrote " + file + ".";
                },
                session::announce,
                cause -> MessageDialog.openError(display.getActiveShell(), TITLE, cause));
    }

    private static String mend(LiveResults results) {
        if (results.job().isBusy()) {
            return "Wait until it is solved.";
        }
        return results.job().failure().isPresent() ? "Mend what stops it from being solved." : "Solve it first (F5).";
    }

    private static void ask(Shell shell, SolvedDesign solved, Optional<Path> project) {
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(TITLE);
        dialog.setFilterExtensions(new String[] {"*.html"});
        dialog.setFileName(
                project.map(file -> file.getFileName().toString().replaceFirst("\\.[^.]*$", ""))
                                .orElse("report") + ".html");
        project.ifPresent(
                file -> dialog.setFilterPath(file.toAbsolutePath().getParent().toString()));
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        if (chosen.toLowerCase(Locale.ROOT).endsWith(".parray")) {
            MessageDialog.openError(shell, TITLE, chosen + " is the name of a project. End the report's in .html.");
        } else {
            write(solved, Path.of(chosen), shell.getDisplay());
        }
    }

    private static String producer() {
        Version version = FrameworkUtil.getBundle(ReportHandler.class).getVersion();
        return "PulseArray " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
