package org.pulsearray.viewer.chart;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.pulsearray.plot.draw.Viewpoint;
import org.pulsearray.widgets.SwtSession;

/** The commands that every figure has. */
public final class FigureMenu {
    private FigureMenu() {}

    /** Adds an entry for the clipboard, and one for each format of export. */
    public static void addExports(IMenuManager menu, FigureView view) {
        menu.add(action("Copy as Picture", view, () -> copy(view)));
        for (Export format : Export.values()) {
            menu.add(action("Export as " + format + "…", view, () -> format.ask(view)));
        }
    }

    /** Puts the picture that a PNG would hold on the clipboard. */
    static void copy(FigureView view) {
        view.picture().ifPresent(figure -> {
            var clipboard = new Clipboard(view.getDisplay());
            clipboard.setContents(
                    new Object[] {Export.picture(figure, view.viewpoint(), view.getDisplay())},
                    new Transfer[] {ImageTransfer.getInstance()});
            clipboard.dispose();
            SwtSession.of(view.getDisplay()).announce("Copied the plot.");
        });
    }

    static void install(FigureView view, Control... controls) {
        var manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(menu -> {
            double factor = Gestures.NOTCH * Gestures.NOTCH;
            menu.add(action("Zoom In", view, () -> Gestures.zoom(view, factor, 0.5, 0.5, false)));
            menu.add(action("Zoom Out", view, () -> Gestures.zoom(view, 1 / factor, 0.5, 0.5, false)));
            menu.add(action("Reset View", view, () -> view.look(Viewpoint.HOME)));
            menu.add(new Separator());
            addExports(menu, view);
        });
        Menu menu = manager.createContextMenu(view);
        for (Control control : controls) {
            control.setMenu(menu);
        }
    }

    private static IAction action(String text, FigureView view, Runnable command) {
        return Actions.of(text, view.figure().isPresent(), command);
    }
}
