package org.pulsearray.workbench.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.pulsearray.editor.fields.Labelling;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.widgets.Theme;
import org.pulsearray.workbench.Installation;
import org.pulsearray.workbench.start.Examples;

/** The pages under {@code docs}, in a window that can stay open beside the work. */
public final class ManualWindow {
    private static final String TITLE = "PulseArray Manual";
    private static final List<String> FIRST = List.of("tutorial.md", "editor.md", "canvas.md", "viewer.md");

    private final List<Path> pages = new ArrayList<>(Installation.files("docs", ".md"));
    private final org.eclipse.swt.widgets.List contents;
    private final Label remark;
    private final PageText page;
    private Path shown = Installation.folder().resolve("docs").resolve(FIRST.getFirst());

    private ManualWindow(Shell shell) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
        var side = new Composite(shell, SWT.NONE);
        GridDataFactory.fillDefaults().hint(250, SWT.DEFAULT).applyTo(side);
        GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(side);
        var search = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        search.setMessage("Find (Enter for next)");
        search.addListener(SWT.DefaultSelection, _ -> find(search.getText().strip()));
        remark = Labelling.wrapped(side, Theme.Style.WARNING, "");
        contents = new org.eclipse.swt.widgets.List(side, SWT.SINGLE | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(contents);
        pages.sort(Comparator.comparingInt(ManualWindow::rank));
        contents.setItems(pages.stream().map(ManualWindow::title).toArray(String[]::new));
        contents.addListener(
                SWT.Selection,
                _ -> IntStream.of(contents.getSelectionIndices()).forEach(index -> show(pages.get(index), "")));
        page = new PageText(shell, this::follow);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page.control());
    }

    /** Opens the window, or brings it to the front. */
    public static void open(Shell parent) {
        Stream.of(parent.getShells())
                .filter(shell -> shell.getText().equals(TITLE))
                .findFirst()
                .orElseGet(() -> create(parent))
                .open();
    }

    private static Shell create(Shell parent) {
        var shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText(TITLE);
        shell.setImages(parent.getImages());
        var manual = new ManualWindow(shell);
        Rectangle screen = parent.getMonitor().getClientArea();
        shell.setSize(Math.min(1080, screen.width - 80), Math.min(900, screen.height - 80));
        shell.setLocation(screen.x + (screen.width - shell.getSize().x) / 2, screen.y + 20);
        shell.layout();
        manual.show(manual.pages.stream().findFirst().orElse(manual.shown), "");
        manual.page.control().setFocus();
        return shell;
    }

    private void show(Path file, String anchor) {
        shown = file;
        contents.setSelection(pages.indexOf(file));
        page.show(file, anchor);
        remark("");
    }

    private void follow(String target) {
        if (target.matches("https?://.*")) {
            remark(Program.launch(target) ? "" : "No browser opens " + target);
            return;
        }
        String[] parts = (target + "#").split("#", -1);
        Path file = parts[0].isEmpty() ? shown : shown.resolveSibling(parts[0]).normalize();
        if (file.toString().endsWith(".md")) {
            show(file, parts[1]);
        } else if (file.toString().endsWith(ProjectFile.EXTENSION)) {
            Examples.open(file);
        } else {
            remark(Files.exists(file) ? "It is at " + file : parts[0] + " is part of the source code.");
        }
    }

    /** Goes on through the following pages, and round to this one again. */
    private void find(String words) {
        int first = pages.indexOf(shown);
        boolean found = words.isEmpty() || page.findNext(words);
        for (int step = 1; step <= pages.size() && !found; step++) {
            Path next = pages.get((first + step) % pages.size());
            if (PageText.read(next).toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT))) {
                show(next, "");
                found = page.findNext(words);
            }
        }
        remark(found ? "" : "No page has that.");
    }

    private void remark(String text) {
        Labelling.set(remark, text);
        remark.getParent().layout();
    }

    private static int rank(Path page) {
        int rank = FIRST.indexOf(page.getFileName().toString());
        return rank < 0 ? FIRST.size() : rank;
    }

    private static String title(Path page) {
        return PageText.read(page).lines().findFirst().orElse("").replaceAll("^#+\\s*|`", "");
    }
}
