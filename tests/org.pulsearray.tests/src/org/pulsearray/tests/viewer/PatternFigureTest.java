package org.pulsearray.tests.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.Rhombus;
import org.pulsearray.model.units.Triple;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Dash;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.PlotPoint;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.plot.results.PatternPlot;
import org.pulsearray.plot.results.PlottedResult;
import org.pulsearray.results.Cut;
import org.pulsearray.results.Measure;
import org.pulsearray.results.PatternQuery.Kind;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.tests.Plotted;

class PatternFigureTest {
    private static final String STEERED = "line8-steered30-upright";
    private static final Cut UPRIGHT = Cut.greatCircle(90);

    private static Figure figure(SolvedDesign solved, Kind kind, Cut cut, Measure... measures) throws Exception {
        return draw(new PatternPlot(kind, List.of(measures), cut, 30), PlottedResult.alone(solved));
    }

    private static Figure draw(PatternPlot plot, List<PlottedResult> results) throws Exception {
        return plot.figure(results, plot.query().compute(PlottedResult.designs(results), 1, Monitor.NONE));
    }

    @ParameterizedTest
    @EnumSource(names = {"CUT", "POLAR"})
    void aCutShowsTheReferenceValues(Kind kind) throws Exception {
        SolvedDesign solved = SolvedExamples.solved(STEERED);
        List<Curve> curves = figure(
                        solved,
                        kind,
                        solved.beamCut(),
                        Measure.DIRECTIVITY,
                        Measure.FIDELITY,
                        Measure.EFFECTIVE_DIRECTIVITY)
                .curves();
        Plotted.assertCut(
                STEERED, curves.get(0).x(), curves.get(0).y(), curves.get(1).y());
        assertEquals(
                List.of(false, true, false),
                curves.stream().map(Curve::onSecond).toList());
        assertEquals(
                -6.1022 + 20 * Math.log10(0.4863),
                Plotted.at(curves.get(2).x(), curves.get(2).y(), 0),
                0.03);
    }

    @Test
    void fidelityHasAGapInANull() throws Exception {
        Curve fidelity = figure(SolvedExamples.solved("single-rhombus"), Kind.CUT, Cut.cone(90), Measure.FIDELITY)
                .curves()
                .getFirst();
        assertEquals(Double.NaN, Plotted.at(fidelity.x(), fidelity.y(), 180));
        assertEquals(1, Plotted.at(fidelity.x(), fidelity.y(), 170), 0.001);
    }

    /** A small loop has D = 1.5 sin² of the angle from its normal; a skew normal leaves no symmetry to hide behind. */
    @ParameterizedTest
    @EnumSource(names = {"MAP", "UV", "UV_LOWER", "SURFACE"})
    void everyCellOfAMapShowsItsOwnDirection(Kind kind) throws Exception {
        SolvedDesign loop = SolvedExamples.solved("single-rhombus", design -> {
            ((Rhombus) design.getElement()).setNormal(new Triple(1, 2, 3));
            design.getObservation().setStep(Math.toRadians(6));
        });
        HeatMap heat = figure(loop, kind, UPRIGHT, Measure.DIRECTIVITY).heat().orElseThrow();
        for (int cell = 0; cell < heat.values().length; cell++) {
            double x = heat.x()[cell % heat.x().length];
            double y = heat.y()[cell / heat.x().length];
            boolean disc = kind == Kind.UV || kind == Kind.UV_LOWER;
            double w = Math.sqrt(1 + 1e-12 - x * x - y * y) * (kind == Kind.UV ? 1 : -1);
            Vector3 unit =
                    disc ? new Vector3(x, y, w) : Direction.ofDegrees(y, x).unit();
            double expected = 1.5 * (1 - Math.pow(unit.dot(new Vector3(1, 2, 3).unit()), 2));
            assertEquals(expected, Math.pow(10, heat.values()[cell] / 10), 0.003, x + ", " + y);
        }
    }

    @Test
    void eightElementsInStepHaveEightTimesThePeakField() throws Exception {
        Curve one = figure(SolvedExamples.solved("single-rhombus"), Kind.CUT, UPRIGHT, Measure.PEAK_FIELD)
                .curves()
                .getFirst();
        SolvedDesign far =
                SolvedExamples.solved(STEERED, design -> design.getObservation().setDistance(2));
        Curve eight =
                figure(far, Kind.CUT, UPRIGHT, Measure.PEAK_FIELD).curves().getFirst();
        double gain = Plotted.at(eight.x(), eight.y(), 30) - Plotted.at(one.x(), one.y(), 30);
        assertEquals(20 * Math.log10(8 / 2.0), gain, 0.01);
    }

    /** The last element, 7 c R / 2 up the axis, is heard 1.75 ns early from above and 1.75 ns late from below. */
    @Test
    void theTimeAngleMapShowsWhenPulsesArrive() throws Exception {
        SolvedDesign solved = SolvedExamples.solved(
                "line8-broadside-upright", design -> design.getExcitation().setCount(1));
        HeatMap heat = figure(solved, Kind.TIME_ANGLE, UPRIGHT, Measure.PEAK_FIELD)
                .heat()
                .orElseThrow();
        double[] above = heard(heat, 0);
        double[] below = heard(heat, 180);
        assertEquals(1.75, below[0] - above[0], 0.02);
        assertEquals(1.75, below[below.length - 1] - above[above.length - 1], 0.02);
        assertEquals(-1.75, above[0], 0.04);
    }

    private static double[] heard(HeatMap heat, double theta) {
        int column = (int) Math.round((theta + 180) / 360 * (heat.x().length - 1));
        return IntStream.range(0, heat.y().length)
                .filter(row -> heat.value(row, column) > heat.scale().from())
                .mapToDouble(row -> heat.y()[row])
                .toArray();
    }

    @Test
    void overlaidResultsShareTheAxesAndDifferInTheirDash() throws Exception {
        var plottedResults = new ArrayList<>(PlottedResult.alone(SolvedExamples.solved("single-rhombus")));
        plottedResults.add(PlottedResult.after(plottedResults, SolvedExamples.solved(STEERED), "Other"));
        var figure =
                (XyFigure) draw(new PatternPlot(Kind.CUT, List.of(Measure.DIRECTIVITY), UPRIGHT, 40), plottedResults);
        assertEquals(
                List.of(Dash.SOLID, Dash.DASHED),
                figure.curves().stream().map(Curve::dash).toList());
        assertEquals(
                1.76,
                Plotted.at(figure.curves().get(0).x(), figure.curves().get(0).y(), 30),
                0.01);
        assertEquals(
                10.74,
                Plotted.at(figure.curves().get(1).x(), figure.curves().get(1).y(), 30),
                0.01);
        assertEquals(List.of(-25.0, 15.0), List.of(figure.y().from(), figure.y().to()));
    }

    @ParameterizedTest
    @EnumSource
    void aPlaceAndItsDirectionGoBothWays(Kind kind) {
        var plot = new PatternPlot(kind, List.of(Measure.DIRECTIVITY), Cut.greatCircle(20), 30);
        var direction = Direction.ofDegrees(kind == Kind.UV ? 35 : 125, 200);
        PlotPoint spot = plot.spot(direction).orElseThrow();
        assertEquals(direction, plot.direction(spot, 1).orElseThrow());
        assertEquals(kind.followsCut() || kind.name().startsWith("UV"), spot.x() < 0);
        assertEquals(
                kind.followsCut(),
                plot.spot(new Direction(direction.theta(), 1)).isEmpty());
    }

    @Test
    void theFirstCutCrossesTheBeamOfAnUnsteeredLine() throws Exception {
        SolvedDesign alongX = SolvedExamples.solved("line8-broadside-flat", design -> {
            design.setSteering(null);
            ((LinearLayout) design.getLayout()).setAxis(new Triple(1, 0, 0));
        });
        assertEquals(Direction.ofDegrees(90, 90), alongX.beam());
        assertTrue(alongX.beamCut().cone());
    }

    @Test
    void steeringIntoANullIsNoBeam() throws Exception {
        SolvedDesign solved = SolvedExamples.solved(
                "line8-broadside-upright", design -> design.getSteering().setPhi(0));
        assertEquals(10.77, solved.value(Measure.DIRECTIVITY, solved.beam(), Monitor.NONE), 0.01);
        assertFalse(solved.beamCut().cone());
    }
}
