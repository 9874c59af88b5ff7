package org.pulsearray.viewer.chart;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.pulsearray.plot.draw.Viewpoint;

/** The commands that every figure has. */
public final class FigureMenu {
    private FigureMenu() {}

    /** Adds an entry for each format of export. */
    public static void addExports(IMenuManager menu, FigureView view) {
        for (Export format : Export.values()) {
            menu.add(action("Export as " + format + "…", view, () -> format.ask(view)));
        }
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
