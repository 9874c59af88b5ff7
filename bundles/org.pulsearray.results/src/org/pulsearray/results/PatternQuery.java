package org.pulsearray.results;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;

/**
 * Which quantities are wanted, over which directions. How finely to sample follows from the design.
 *
 * @param measures all are computed for curves; the other kinds take the first
 * @param cut for the kinds that follow one
 */
public record PatternQuery(Kind kind, List<Measure> measures, Cut cut) {
    /** Numbers of intervals in a turn whose steps are round angles. */
    private static final int[] INTERVALS = {720, 1440, 3600, 7200, 18_000, 36_000};

    private static final int POINTS_PER_STEP = 3;
    private static final int MOST_TIME_COLUMNS = 1440;
    private static final int MOST_BAND_COLUMNS = 3600;

    /** Steps in degrees: about a pixel of a large map, what a surface can be orbited at, and for slow work. */
    private static final double FINEST = 0.25;

    private static final double FINEST_SURFACE = 1;
    private static final double FINEST_SLOW = 2;

    /** The ways to lay directions out. */
    public enum Kind {
        CUT,
        POLAR,
        MAP,
        UV,
        UV_LOWER,
        SURFACE,
        TIME_ANGLE,
        FREQUENCY_ANGLE;

        /** Whether it gives curves, and so can show several quantities and results. */
        public boolean overlays() {
            return this == CUT || this == POLAR;
        }

        public boolean followsCut() {
            return overlays() || !takesFrequency();
        }

        /** Whether it can be drawn at one frequency. The others span all times or all frequencies. */
        public boolean takesFrequency() {
            return this != TIME_ANGLE && this != FREQUENCY_ANGLE;
        }
    }

    public PatternQuery {
        measures = List.copyOf(measures);
    }

    /**
     * For each design if the kind overlays them, and otherwise for the first.
     *
     * @param coarseness how many times wider than in the full answer the steps between directions are
     */
    public List<PatternValues> compute(List<SolvedDesign> designs, int coarseness, Monitor monitor)
            throws SolverException {
        return Computation.ofEach(
                kind.overlays() ? designs : designs.subList(0, 1),
                monitor,
                (solved, part) -> compute(solved, coarseness, part));
    }

    PatternValues compute(SolvedDesign solved, int coarseness, Monitor monitor) throws SolverException {
        return switch (kind) {
            case CUT, POLAR -> curves(solved, coarseness, monitor);
            case MAP -> sphere(solved, sphereIntervals(solved, FINEST, coarseness), monitor);
            case SURFACE -> sphere(solved, sphereIntervals(solved, FINEST_SURFACE, coarseness), monitor);
            case UV, UV_LOWER -> disc(solved, coarseness, monitor);
            case FREQUENCY_ANGLE -> {
                int intervals = Math.min(MOST_BAND_COLUMNS, cutIntervals(solved, false)) / Math.min(2, coarseness);
                yield solved.frequencies()
                        .acrossBand(new DirectionGrid.Along(cut, intervals), measures.getFirst(), coarseness, monitor);
            }
            case TIME_ANGLE -> {
                int intervals = Math.min(MOST_TIME_COLUMNS, cutIntervals(solved, true)) / coarseness;
                yield FieldOverTime.along(new DirectionGrid.Along(cut, intervals), solved, monitor);
            }
        };
    }

    private PatternValues curves(SolvedDesign solved, int coarseness, Monitor monitor) throws SolverException {
        boolean slow = measures.stream().anyMatch(Measure::needsWaveforms);
        var grid = new DirectionGrid.Along(cut, cutIntervals(solved, slow) / coarseness);
        var values = new HashMap<Measure, double[]>();
        double count = measures.size();
        for (Measure measure : measures) {
            Monitor part = monitor.part(values.size() / count, (values.size() + 1) / count);
            values.put(measure, solved.values(grid, measure, part));
        }
        return new PatternValues(grid.places(), new double[0], values);
    }

    private PatternValues sphere(SolvedDesign solved, int intervals, Monitor monitor) throws SolverException {
        var grid = new DirectionGrid.Sphere(intervals);
        var values = new HashMap<Measure, double[]>();
        double share = kind == Kind.SURFACE ? 0.95 : 1;
        values.put(measures.getFirst(), solved.values(grid, measures.getFirst(), monitor.part(0, share)));
        if (kind == Kind.SURFACE) {
            // It is the surface's radius.
            values.put(Measure.DIRECTIVITY, solved.values(grid, Measure.DIRECTIVITY, monitor.part(share, 1)));
        }
        return new PatternValues(grid.phis(), grid.thetas(), values);
    }

    private PatternValues disc(SolvedDesign solved, int coarseness, Monitor monitor) throws SolverException {
        int intervals = sphereIntervals(solved, FINEST, coarseness);
        var grid = new DirectionGrid.Disc(kind == Kind.UV_LOWER, coarseness == 1 ? intervals * 10 / 9 : intervals);
        double[] values = grid.square(solved.values(grid, measures.getFirst(), monitor));
        return new PatternValues(grid.places(), grid.places(), Map.of(measures.getFirst(), values));
    }

    /** @param slow whether each point takes a waveform; half as many must then do */
    private static int cutIntervals(SolvedDesign solved, boolean slow) {
        double step = solved.lobeStep() / POINTS_PER_STEP * (slow ? 2 : 1);
        return Arrays.stream(INTERVALS)
                .filter(count -> 360.0 / count <= step)
                .findFirst()
                .orElse(INTERVALS[INTERVALS.length - 1]);
    }

    /** The design's own step, within limits. The number is even, so that the equator is on the grid. */
    private int sphereIntervals(SolvedDesign solved, double finest, int coarseness) {
        boolean slow = measures.getFirst().needsWaveforms() || !solved.isQuick();
        double asked = Math.toDegrees(solved.design().getObservation().getStep());
        double step = Math.max(asked, slow ? FINEST_SLOW : finest) * coarseness;
        return 2 * Math.max(6, (int) Math.round(90 / step));
    }
}
