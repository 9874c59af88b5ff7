package org.pulsearray.ui.tests.workbench;

import static org.pulsearray.ui.tests.LiveWorkbench.call;
import static org.pulsearray.ui.tests.LiveWorkbench.find;
import static org.pulsearray.ui.tests.LiveWorkbench.findAll;
import static org.pulsearray.ui.tests.LiveWorkbench.run;
import static org.pulsearray.ui.tests.LiveWorkbench.waitUntil;
import static org.pulsearray.ui.tests.LiveWorkbench.window;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.pulsearray.editor.fields.FormPanel;

/** Works the tree and the form of the live workbench through their widgets. */
public final class WorkbenchDriver {
    private WorkbenchDriver() {}

    static Tree tree() {
        return find(window(), Tree.class, _ -> true);
    }

    /** Clicks the last line in sight of the tree that starts with some words. */
    public static void pick(String words) {
        run(() -> {
            var click = new Event();
            click.item = Stream.of(tree().getItems())
                    .flatMap(design -> Stream.concat(Stream.of(design), Stream.of(design.getItems())))
                    .filter(item -> item.getText().startsWith(words))
                    .reduce((_, later) -> later)
                    .orElseThrow();
            tree().setSelection((TreeItem) click.item);
            tree().notifyListeners(SWT.Selection, click);
        });
    }

    static FormPanel form() {
        return find(window(), FormPanel.class, _ -> true);
    }

    public static <T extends Control> T field(Class<T> type, String label) {
        return call(() ->
                find(find(form(), Label.class, it -> it.getText().equals(label)).getParent(), type, _ -> true));
    }

    public static void type(String label, String text) {
        run(() -> {
            field(Text.class, label).setText(text);
            field(Text.class, label).notifyListeners(SWT.DefaultSelection, new Event());
        });
    }

    static boolean shows(Control root, String words) {
        return call(() -> findAll(root, Label.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().contains(words)));
    }

    static void awaitWords(String words) {
        waitUntil("the window says " + words, () -> shows(window(), words));
    }
}
