package org.pulsearray.editor.imports;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.exchange.imports.Column;
import org.pulsearray.exchange.imports.Role;
import org.pulsearray.exchange.table.AmbiguityException;
import org.pulsearray.exchange.table.TableFiles;
import org.pulsearray.exchange.table.TableFormat;
import org.pulsearray.exchange.table.UserTable;
import org.pulsearray.model.Design;
import org.pulsearray.model.io.InputException;
import org.pulsearray.session.jobs.LatestJob;
import org.pulsearray.widgets.SwtSession;

/**
 * A file, its preview, and what it would import. The file is opened and read in the background after each change, and
 * the page is complete only while its result is that of the present choices.
 */
abstract class ImportPage extends WizardPage {
    /** Work that is off the UI thread. It returns the part that is on it again. */
    @FunctionalInterface
    interface Step {
        Runnable run() throws InputException;
    }

    private record Controls(Text file, FormatBar format, ColumnGrid grid, Text remarks) {}

    private static final Duration QUIET = Duration.ofMillis(150);

    private final List<Role> roles;
    private final int previewRows;
    private final LatestJob worker = LatestJob.waiting(
            SwtSession.thread(Display.getCurrent()), "Reading", QUIET, cause -> refuse(new InputException(cause)));
    private @Nullable Controls controls;
    private @Nullable UserTable table;

    ImportPage(String title, String description, List<Role> roles, int previewRows) {
        super(title, title, null);
        this.roles = roles;
        this.previewRows = previewRows;
        setDescription(description);
        setPageComplete(false);
    }

    /** Adds the controls below the preview; they call {@link #reread} when they change. */
    abstract void createDetails(Composite parent);

    /** Called off the UI thread. */
    abstract TablePreview preview(UserTable opened);

    /** Prepares the reading of the table; the step ends by calling {@link #accept}. */
    abstract Step reading(UserTable opened, List<Column> columns) throws InputException;

    /** Takes the last result off the page. */
    abstract void clearResult();

    /** Puts the result into a design, and returns the part to show. */
    abstract EObject applyTo(Design design);

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().spacing(8, 8).applyTo(page);
        Text file = Fields.file(page, SWT.OPEN, () -> {
            controls().format().reset();
            reopen();
        });
        var format = new FormatBar(page, this::reopen);
        var grid = new ColumnGrid(page, roles, previewRows, this::reread);
        createDetails(page);
        controls = new Controls(file, format, grid, Fields.remarks(page, 5));
        showRemarks(List.of());
        setControl(page);
        SwtSession.lifetime(page).atEnd(worker::clear);
    }

    final void reread() {
        setPageComplete(false);
        setErrorMessage(null);
        setMessage("Reading…");
        worker.submit(this::prepare);
    }

    /** Lets the wizard finish, with any warnings. */
    final void accept(List<String> warnings) {
        String count = warnings.size() == 1 ? "the warning" : "the " + warnings.size() + " warnings";
        setMessage(
                warnings.isEmpty() ? null : "Read " + count + " below before you finish.",
                warnings.isEmpty() ? NONE : WARNING);
        showRemarks(warnings.stream().map(warning -> "• " + shortened(warning)).toList());
        setPageComplete(true);
    }

    private void reopen() {
        table = null;
        reread();
    }

    private LatestJob.Work prepare() {
        Step step = planned();
        return run -> {
            Runnable show = outcome(step);
            run.deliver(() -> {
                if (run.isLatest()) {
                    show.run();
                }
            });
        };
    }

    private Step planned() {
        Controls all = controls();
        UserTable opened = table;
        try {
            return opened == null ? opening(all) : reading(opened, all.grid().columns());
        } catch (InputException fault) {
            return () -> () -> refuse(fault);
        }
    }

    private Step opening(Controls all) throws InputException {
        all.grid().clear();
        showRemarks(List.of());
        clearResult();
        if (all.file().getText().isBlank()) {
            return () -> () -> setMessage(null);
        }
        Path path = Fields.path(all.file().getText());
        TableFormat format = all.format().format();
        return () -> {
            List<String> sheets = TableFiles.sheets(path);
            Runnable show = outcome(() -> {
                TablePreview preview = preview(UserTable.open(path, format));
                return () -> {
                    table = preview.table();
                    all.grid().show(preview);
                    reread();
                };
            });
            return () -> {
                all.format().showSheets(sheets);
                show.run();
            };
        };
    }

    private Runnable outcome(Step step) {
        try {
            return step.run();
        } catch (InputException fault) {
            return () -> refuse(fault);
        }
    }

    private void refuse(InputException fault) {
        clearResult();
        String message =
                shortened(fault.getMessage() + (fault instanceof AmbiguityException doubt ? " " + mend(doubt) : ""));
        setErrorMessage(message);
        showRemarks(List.of(message));
    }

    /** The space under the title holds only two lines, so the whole text stands here. */
    private void showRemarks(List<String> lines) {
        controls().remarks().setText(String.join("\n", lines));
        controls().remarks().setVisible(!lines.isEmpty());
    }

    /** The path is in the field below, and would push the cause out of sight. */
    private String shortened(String message) {
        String path = controls().file().getText().strip();
        return message.replace(path, new File(path).getName());
    }

    private static String mend(AmbiguityException doubt) {
        return switch (doubt.choice()) {
            case ENCODING -> "If it is text, choose its encoding.";
            case DECIMAL_MARK -> "Choose the decimal mark.";
            case SHEET -> "Choose the sheet.";
            case COLUMNS -> "Choose below what each column holds.";
            case LENGTH_UNIT, DELAY_UNIT, WEIGHT_UNIT, ANGLE_UNIT, TIME_UNIT -> "Choose it above the column.";
            case PHASE_FREQUENCY -> "Enter the phase frequency.";
            case SAMPLE_INTERVAL -> "Enter the sample interval.";
            case CURVE -> "Enter the number of the curve to use.";
            case CHANNEL -> "Choose Value above the one to use.";
        };
    }

    private Controls controls() {
        return Objects.requireNonNull(controls);
    }
}
