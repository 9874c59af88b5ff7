package org.pulsearray.plot.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pulsearray.model.units.UnitException;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.PlotPoint;
import org.pulsearray.results.Angles;
import org.pulsearray.results.Cut;
import org.pulsearray.results.DirectionGrid;
import org.pulsearray.results.Measure;
import org.pulsearray.results.PatternQuery;
import org.pulsearray.results.PatternQuery.Kind;
import org.pulsearray.results.PatternValues;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Vector3;

/**
 * A choice of plot over directions, which makes its figure and converts between the figure's places and directions.
 *
 * @param measures of at most two units; maps and surfaces show the first
 * @param range of levels, in dB
 */
public record PatternPlot(Kind kind, List<Measure> measures, Cut cut, double range, Set<Option> options) {
    /** What a plot can do besides. */
    public enum Option {
        /** On a cut of the main result's directivity, mark the half-energy points and the highest sidelobe. */
        MARKERS,
        /** Show each level against its own highest value in the plot. */
        RELATIVE
    }

    public PatternPlot {
        measures = List.copyOf(measures);
        options = Set.copyOf(options);
    }

    public PatternPlot(Kind kind, List<Measure> measures, Cut cut, double range) {
        this(kind, measures, cut, range, Set.of());
    }

    /** @throws UnitException if no plot can have this range */
    public static double checkedRange(double decibels) {
        if (!(decibels >= 1 && decibels <= 200)) {
            throw new UnitException("A range of levels must be from 1 dB to 200 dB.");
        }
        return decibels;
    }

    /**
     * In dB. A Cartesian cut has more, which keeps the directivity clear of the fidelity, and so has a large array,
     * whose pattern lies further below its beam.
     */
    public static double usualRange(Kind kind, SolvedDesign solved) {
        int elements = solved.analysis().request().problem().elements().size();
        return (kind == Kind.CUT ? 40 : 30) + 10 * Math.max(0, Math.floor(Math.log10(elements)) - 1);
    }

    /** Whether a kind of plot has a place for a quantity. */
    public static boolean canShow(Kind kind, Measure measure) {
        return kind.takesFrequency() || kind == Kind.FREQUENCY_ANGLE && measure.isOfPulses() && measure.isOfSinusoids();
    }

    /** Quantities of one unit share an axis, and a cut has two. */
    public static boolean fitOneCut(List<Measure> measures) {
        return measures.stream().map(Measure::unit).distinct().count() <= 2;
    }

    /** What must be computed before the figure can be drawn. */
    public PatternQuery query() {
        return new PatternQuery(kind, measures, cut);
    }

    /** @param patterns the answers to {@link #query} for these results */
    public Figure figure(List<PlottedResult> plottedResults, List<PatternValues> patterns) {
        if (!options.contains(Option.RELATIVE)) {
            return draw(plottedResults, patterns);
        }
        Figure figure =
                draw(plottedResults, patterns.stream().map(RelativeLevels::of).toList());
        return figure.relabelled(figure.title(), axis -> RelativeLevels.of(axis, range, kind == Kind.CUT));
    }

    private Figure draw(List<PlottedResult> plottedResults, List<PatternValues> patterns) {
        SolvedDesign main = plottedResults.getFirst().solved();
        var sphere = new SphereFigures(main, measures.getFirst(), range, patterns.getFirst());
        return switch (kind) {
            case CUT, POLAR -> CutFigures.of(this, plottedResults, patterns);
            case MAP -> sphere.map();
            case UV, UV_LOWER -> sphere.disc(kind == Kind.UV_LOWER);
            case SURFACE -> sphere.surface();
            case TIME_ANGLE -> TimeAngleFigure.of(this, main, patterns.getFirst());
            case FREQUENCY_ANGLE -> FrequencyAngleFigure.of(this, main, patterns.getFirst());
        };
    }

    /** Where the figure shows a direction, if it does. */
    public Optional<PlotPoint> spot(Direction direction) {
        Vector3 unit = direction.unit();
        return switch (kind) {
            case CUT, POLAR, TIME_ANGLE, FREQUENCY_ANGLE ->
                cut.place(direction).stream()
                        .mapToObj(place -> new PlotPoint(place, Double.NaN))
                        .findFirst();
            case MAP, SURFACE ->
                Optional.of(new PlotPoint(Math.toDegrees(direction.phi()), Math.toDegrees(direction.theta())));
            case UV, UV_LOWER ->
                Optional.of(new PlotPoint(unit.x(), unit.y()))
                        .filter(_ -> (kind == Kind.UV ? unit.z() : -unit.z()) > -1e-12);
        };
    }

    /** The direction at a place in the figure, with its angles rounded to a step in degrees. */
    public Optional<Direction> direction(PlotPoint spot, double step) {
        return switch (kind) {
            case CUT, POLAR, TIME_ANGLE, FREQUENCY_ANGLE -> Optional.of(cut.at(rounded(spot.x(), step)));
            case MAP, SURFACE -> Optional.of(rounded(Direction.ofDegrees(spot.y(), spot.x()), step));
            case UV, UV_LOWER ->
                Optional.of(rounded(DirectionGrid.Disc.at(spot.x(), spot.y(), kind == Kind.UV_LOWER), step))
                        .filter(_ -> DirectionGrid.Disc.holds(spot.x(), spot.y()));
        };
    }

    private static Direction rounded(Direction direction, double step) {
        return Direction.ofDegrees(
                rounded(Math.toDegrees(direction.theta()), step),
                Angles.turned(rounded(Math.toDegrees(direction.phi()), step)));
    }

    private static double rounded(double degrees, double step) {
        return Math.rint(degrees / step) * step;
    }
}
