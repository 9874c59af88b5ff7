package org.pulsearray.viewer;

import java.util.List;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.results.EyeFigure;
import org.pulsearray.plot.results.Numbers;
import org.pulsearray.plot.results.PatternPlot;
import org.pulsearray.plot.results.PlottedResult;
import org.pulsearray.results.Cut;
import org.pulsearray.results.Measure;
import org.pulsearray.results.PatternQuery.Kind;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.viewer.ControlRow.Tab;
import org.pulsearray.viewer.chart.FigureView;

/** The eye diagram at the cursor, or the eye's opening along the cut. */
final class EyePane extends Pane {
    private static final List<Tab> TABS = List.of(
            new Tab("Diagram", "The eye at the cursor, after a filter matched to one pulse of the reference element"),
            new Tab("Opening", "The opening of the eye along the cut: where the data can be read"));

    private final FigureView view;
    private final DirectionPlot plot;
    private boolean alongCut;

    EyePane(Composite parent) {
        super(parent, 40);
        new ControlRow(body).tabs(TABS, index -> {
            alongCut = index == 1;
            update();
        });
        plot = new DirectionPlot(this);
        view = plot.view();
    }

    @Override
    Task plan(List<PlottedResult> plottedResults) {
        SolvedDesign main = plottedResults.getFirst().solved();
        Direction cursor = results.pointer().direction(main);
        if (!main.hasEye()) {
            read(_ -> "");
            return new Task(
                    List.of(),
                    run -> run.deliver(() -> {
                        showMessage(EyeFigure.NO_CODE);
                        delivered(run, true);
                    }));
        }
        read(monitor -> Numbers.of(cursor) + " · eye opening "
                + Numbers.fixed(main.value(Measure.EYE_OPENING, cursor, monitor), 3) + " · directional F "
                + Numbers.fixed(main.value(Measure.FIDELITY, cursor, monitor), 3));
        if (alongCut) {
            List<Measure> measures = List.of(Measure.EYE_OPENING, Measure.FIDELITY);
            Cut cut = results.pointer().cut(main);
            return plot.task(
                    new PatternPlot(Kind.CUT, measures, cut, PatternPlot.usualRange(Kind.CUT, main)), plottedResults);
        }
        return new Task(List.of(main, cursor), run -> {
            Figure figure = EyeFigure.of(main, cursor, main.eye(cursor, run));
            run.deliver(() -> {
                plot.release();
                view.show(figure);
                delivered(run, true);
            });
        });
    }

    @Override
    List<FigureView> plots() {
        return List.of(view);
    }

    @Override
    void addTools(IToolBarManager tools) {
        Tools.addBeam(tools, results);
        Tools.addPlotting(tools, this, () -> view);
    }
}
