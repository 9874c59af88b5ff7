package org.pulsearray.plot.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.Layer;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.results.signal.SignalFidelity;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Vector3;
import org.pulsearray.solving.signal.Trace;

/** What goes into the solver. */
public final class DesignFigures {
    private static final int SAMPLES_PER_WIDTH = 24;
    private static final int MOST_SAMPLES = 4_000_000;

    private record Coordinate(String name, double[] values, double least, double extent) {
        static Coordinate of(String name, Problem problem, ToDoubleFunction<Vector3> part) {
            double[] values = problem.elements().stream()
                    .mapToDouble(element -> part.applyAsDouble(element.position()))
                    .toArray();
            var range = Arrays.stream(values).summaryStatistics();
            return new Coordinate(name, values, range.getMin(), range.getMax() - range.getMin());
        }

        Axis axis(Scale scale, double length) {
            return scale.axis(name, least + (extent - length) / 2, least + (extent + length) / 2)
                    .padded();
        }
    }

    private DesignFigures() {}

    /** To scale, seen along the coordinate in which the array is thinnest. */
    public static Figure layout(SolvedDesign solved) {
        Problem problem = solved.analysis().request().problem();
        List<Coordinate> widest = Stream.of(
                        Coordinate.of("z", problem, Vector3::z),
                        Coordinate.of("y", problem, Vector3::y),
                        Coordinate.of("x", problem, Vector3::x))
                .sorted(Comparator.comparingDouble(Coordinate::extent).reversed())
                .limit(2)
                .sorted(Comparator.comparing(Coordinate::name))
                .toList();
        Coordinate across = widest.getFirst();
        Coordinate up = widest.getLast();
        double element = 2 * problem.reference().response().reach();
        double length = Math.max(element, Math.max(across.extent(), up.extent()));
        Scale scale = Scale.of("m", length);
        var dots = new Layer.Dots("", ColourRole.ACCENT, scale.apply(across.values()), scale.apply(up.values()));
        return new XyFigure("Layout", across.axis(scale, length), up.axis(scale, length), null, List.of(dots), true);
    }

    public static Figure excitation(SolvedDesign solved) {
        Train train = solved.analysis().request().problem().train();
        double step = Math.max(train.pulse().width() / SAMPLES_PER_WIDTH, (train.end() - train.start()) / MOST_SAMPLES);
        Trace current = SignalFidelity.EXCITATION.sampled(train, step);
        Extent extent = Extent.of(List.of(current));
        Scale time = Scale.ofTimes(extent.from(), extent.to());
        Scale amperes = Scale.of("A", extent.peak());
        return new XyFigure(
                "Excitation",
                time.axis("Time", extent.from(), extent.to()),
                amperes.axis("Current", -extent.peak(), extent.peak()).padded(),
                List.of(new Curve(
                        "", ColourRole.ACCENT, time.apply(current.places()), amperes.apply(current.values()))));
    }
}
