package org.pulsearray.plot.results;

import java.util.List;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.SurfaceFigure;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.results.Cut;
import org.pulsearray.results.Measure;
import org.pulsearray.results.PatternValues;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.Vector3;

/** One quantity of one result, over the sphere. */
record SphereFigures(SolvedDesign solved, Measure measure, double range, PatternValues pattern) {
    Figure map() {
        return new XyFigure(
                title("Whole sphere"),
                CutFigures.axis(Cut.cone(90)).between(seam(), seam() + 360),
                new Axis("θ", Axis.DEGREES, "from +z", 180, 0),
                List.of(heat(measure)));
    }

    Figure disc(boolean lower) {
        return new XyFigure(
                title(lower ? "Lower hemisphere, z ≤ 0" : "Upper hemisphere, z ≥ 0"),
                new Axis("u", "", "sin θ cos φ", -1, 1),
                new Axis("v", "", "sin θ sin φ", -1, 1),
                null,
                List.of(heat(measure)),
                true);
    }

    Figure surface() {
        return new SurfaceFigure(title("Whole sphere"), heat(Measure.DIRECTIVITY), heat(measure));
    }

    /** The φ of the map's edges. It keeps clear of the beam, and of the mirror beam on the other side. */
    private double seam() {
        Vector3 beam = solved.beam().unit();
        return Math.abs(beam.x()) > Math.abs(beam.y()) + 1e-9 ? -90 : 0;
    }

    private String title(String subject) {
        List<PlottedResult> alone = PlottedResult.alone(solved);
        return PlottedResult.title(subject + CutFigures.distance(List.of(measure), alone), alone);
    }

    private HeatMap heat(Measure shown) {
        double[] values = pattern.of(shown);
        Axis scale = MeasureStyle.axis(shown, shown.label(), range, true, List.of(values));
        return new HeatMap(scale, MeasureStyle.colours(shown), pattern.x(), pattern.y(), values, true);
    }
}
