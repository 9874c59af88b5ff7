package org.pulsearray.plot.results;

import java.util.List;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.Heat;
import org.pulsearray.plot.figure.SurfaceFigure;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.SolverInfo.Capability;

/** One quantity of one result, over the sphere. */
record SphereFigures(SolvedDesign solved, Measure measure, double range, int coarseness) {
    /** Steps in degrees: about a pixel of a large map, what a surface can be orbited at, and for slow work. */
    private static final double FINEST = 0.25;

    private static final double FINEST_SURFACE = 1;
    private static final double FINEST_SLOW = 2;

    Figure map(Monitor monitor) throws SolverException {
        return new XyFigure(
                title("Whole sphere"),
                Cut.cone(90).axis(),
                new Axis("θ", Axis.DEGREES, "from +z", 180, 0),
                List.of(heat(measure, new DirectionGrid.Sphere(intervals(FINEST)), monitor)));
    }

    Figure disc(boolean lower, Monitor monitor) throws SolverException {
        var grid = new DirectionGrid.Disc(lower, coarseness == 1 ? intervals(FINEST) * 10 / 9 : intervals(FINEST));
        double[] values = grid.square(solved.values(grid, measure, monitor));
        return new XyFigure(
                title(lower ? "Lower hemisphere, z ≤ 0" : "Upper hemisphere, z ≥ 0"),
                new Axis("u", "", "sin θ cos φ", -1, 1),
                new Axis("v", "", "sin θ sin φ", -1, 1),
                null,
                List.of(heat(measure, grid.places(), grid.places(), values)),
                true);
    }

    Figure surface(Monitor monitor) throws SolverException {
        var grid = new DirectionGrid.Sphere(intervals(FINEST_SURFACE));
        Heat colour = heat(measure, grid, monitor.part(0, 0.95));
        return new SurfaceFigure(title("Whole sphere"), heat(Measure.DIRECTIVITY, grid, monitor.part(0.95, 1)), colour);
    }

    /** The design's own step, within limits. The number is even, so that the equator is on the grid. */
    private int intervals(double finest) {
        boolean slow = measure.needsWaveforms()
                || !solved.analysis().request().solver().info().has(Capability.LIVE);
        double asked = Math.toDegrees(solved.design().getObservation().getStep());
        double step = Math.max(asked, slow ? FINEST_SLOW : finest) * coarseness;
        return 2 * Math.max(6, (int) Math.round(90 / step));
    }

    private String title(String subject) {
        List<PlottedResult> alone = PlottedResult.alone(solved);
        return PlottedResult.title(subject + CutFigures.distance(List.of(measure), alone), alone);
    }

    private Heat heat(Measure shown, DirectionGrid.Sphere grid, Monitor monitor) throws SolverException {
        return heat(shown, grid.phis(), grid.thetas(), solved.values(grid, shown, monitor));
    }

    private Heat heat(Measure shown, double[] x, double[] y, double[] values) {
        return new Heat(shown.axis(shown.label(), range, true, List.of(values)), shown.colours(), x, y, values, true);
    }
}
