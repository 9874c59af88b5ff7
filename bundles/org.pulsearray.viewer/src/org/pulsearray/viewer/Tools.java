package org.pulsearray.viewer;

import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.pulsearray.model.Design;
import org.pulsearray.plot.draw.Viewpoint;
import org.pulsearray.session.live.Comparison;
import org.pulsearray.session.live.LiveResults;
import org.pulsearray.viewer.chart.Actions;
import org.pulsearray.viewer.chart.FigureMenu;
import org.pulsearray.viewer.chart.FigureView;

/** The buttons beside the views' tabs. */
final class Tools {
    private Tools() {}

    static void addBeam(IToolBarManager tools, LiveResults results) {
        tools.add(Actions.tool("beam", "Put the cursor and the cut back on the beam", results.pointer()::followBeam));
    }

    static void addComparing(IToolBarManager tools, LiveResults results) {
        tools.add(Actions.tool("pin", "Pin this result, to compare the next edits with it", results::pin));
        tools.add(
                Actions.menu("compare", "Compare with other designs and pinned results", menu -> fill(menu, results)));
    }

    static void addPlotting(IToolBarManager tools, Pane pane, Supplier<FigureView> exported) {
        tools.add(Actions.tool(
                "reset", "Reset the zoom", () -> pane.plots().forEach(plot -> plot.look(Viewpoint.HOME))));
        tools.add(Actions.menu("export", "Export the plot", menu -> FigureMenu.addExports(menu, exported.get())));
    }

    private static void fill(IMenuManager menu, LiveResults results) {
        Comparison comparison = results.comparison();
        results.document().ifPresent(document -> {
            for (Design design : document.project().getDesigns()) {
                boolean overlaid = comparison.overlays(design);
                IAction entry = Actions.check(design.getName(), overlaid, () -> comparison.toggle(design));
                entry.setEnabled(overlaid || design != document.design() && !comparison.isFull());
                menu.add(entry);
            }
        });
        menu.add(new Separator());
        for (Comparison.Pin pin : comparison.pins()) {
            menu.add(Actions.check(
                    results.main().map(pin::name).orElse(pin.label()), true, () -> comparison.unpin(pin)));
        }
        menu.add(new Separator());
        menu.add(Actions.of("Pin This Result", results.main().isPresent() && !comparison.isFull(), results::pin));
        menu.add(Actions.of("Clear Comparison", !comparison.isEmpty(), comparison::clear));
    }
}
