package org.pulsearray.ui.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pulsearray.ui.tests.LiveWorkbench.call;
import static org.pulsearray.ui.tests.LiveWorkbench.dialog;
import static org.pulsearray.ui.tests.LiveWorkbench.execute;
import static org.pulsearray.ui.tests.LiveWorkbench.find;
import static org.pulsearray.ui.tests.LiveWorkbench.post;
import static org.pulsearray.ui.tests.LiveWorkbench.press;
import static org.pulsearray.ui.tests.LiveWorkbench.run;
import static org.pulsearray.ui.tests.LiveWorkbench.waitUntil;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsearray.model.Project;
import org.pulsearray.model.io.ProjectFile;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.session.Document;
import org.pulsearray.session.live.LiveResults;
import org.pulsearray.solving.SolverChoices;
import org.pulsearray.solving.Solvers;
import org.pulsearray.solving.plugins.Plugin;
import org.pulsearray.solving.plugins.Plugins;
import org.pulsearray.tests.Checkout;
import org.pulsearray.tests.RogueJar;
import org.pulsearray.ui.tests.LiveWorkbench;
import org.pulsearray.viewer.ResultView;
import org.pulsearray.widgets.SwtSession;

class PluginsInTheWorkbenchTest {
    private final LiveResults results =
            call(() -> SwtSession.of(LiveWorkbench.window().getDisplay()).results());
    private final ResultView view = (ResultView) LiveWorkbench.showView("org.pulsearray.viewer.pattern");

    @TempDir
    Path folder;

    @AfterEach
    void tidy() throws Exception {
        run(() -> results.comparison().clear());
        LiveWorkbench.closeAll();
        for (Plugin plugin : Plugins.rescan()) {
            if (plugin.name().startsWith("test.")) {
                Plugins.remove(plugin.name());
            }
        }
    }

    @Test
    void necIsOverlaidOnFastForOneDesign() throws Exception {
        Document document = open();
        awaitResult();
        execute("org.pulsearray.pin");
        choose(document, "nec");
        waitUntil("nec waits to be asked", () -> results.awaited().isPresent());
        execute("org.pulsearray.solve");
        awaitResult();

        List<Curve> curves =
                call(() -> view.plots().getFirst().figure().orElseThrow().curves());
        double[] fast = directivity(curves, "Pin 1: solver fast");
        double[] nec = directivity(curves, "(nec)");
        assertEquals(1.76, DoubleStream.of(fast).max().orElseThrow(), 0.01);
        assertEquals(1.76, DoubleStream.of(nec).max().orElseThrow(), 0.2);
        // A loop with one feed has an electric moment too, which fills the null of the uncoupled model.
        assertTrue(DoubleStream.of(nec).min().orElseThrow()
                > DoubleStream.of(fast).min().orElseThrow() + 10);
    }

    @Test
    void aPluginThatThrowsIsNamedAndTheWorkGoesOn() throws Exception {
        Plugins.install(new RogueJar("test.rogue", "rogue").write(folder.resolve("rogue.jar")));
        Document document = open();
        awaitResult();
        choose(document, "rogue");
        run(() -> document.edit(
                "Vice", () -> SolverChoices.enter(document.design().getSolver(), "vice", "throws")));
        execute("org.pulsearray.solve");
        waitUntil("the fault is shown", () -> view.status().contains("rogue of the plugin test.rogue failed"));
        choose(document, "fast");
        awaitResult();
    }

    @Test
    void theDialogListsExplainsAndRemoves() throws Exception {
        new RogueJar("test.clash", "fast").write(Plugins.folder().resolve("a.jar"));
        Path sound = new RogueJar("test.rogue", "rogue").write(Plugins.folder().resolve("b.jar"));
        post(() -> execute("org.pulsearray.plugins"));
        Shell shell = dialog("Solver Plugins");
        Table table = find(shell, Table.class, _ -> true);
        waitUntil("both are listed", () -> table.getItemCount() == 2);
        assertTrue(Solvers.find("rogue").isPresent());

        select(table, 0);
        find(shell, Text.class, text -> text.getText().contains("\"fast\" is already in use"));
        select(table, 1);
        post(() -> press(shell, "Remove"));
        press(dialog("Remove Plugin"), "Remove");
        waitUntil("one is left", () -> table.getItemCount() == 1);
        assertTrue(Solvers.find("rogue").isEmpty() && Files.notExists(sound));
        press(shell, "Close");
    }

    private static Document open() throws Exception {
        Project project = ProjectFile.load(Checkout.example("single-rhombus")).project();
        project.getDesigns().getFirst().getObservation().setStep(Math.toRadians(5));
        return LiveWorkbench.open(project);
    }

    private static void choose(Document document, String id) {
        run(() -> document.edit(
                "Solver", () -> SolverChoices.choose(document.design().getSolver(), id)));
    }

    private void awaitResult() {
        waitUntil("the pattern is drawn", () -> results.isCurrent() && view.isUpToDate());
    }

    private static double[] directivity(List<Curve> curves, String solver) {
        return curves.stream()
                .filter(curve -> curve.group().contains(solver))
                .findFirst()
                .orElseThrow()
                .y();
    }

    private static void select(Table table, int row) {
        run(() -> {
            table.select(row);
            table.notifyListeners(SWT.Selection, new Event());
        });
    }
}
