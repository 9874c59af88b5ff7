package org.pulsearray.plot.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsearray.design.response.BandResponse;
import org.pulsearray.design.response.TabulatedFilter;
import org.pulsearray.design.response.TabulatedResponse;
import org.pulsearray.model.NetworkTable;
import org.pulsearray.model.PatternTable;
import org.pulsearray.model.Table;
import org.pulsearray.plot.ColourMap;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.HeatMap;
import org.pulsearray.plot.figure.Layer;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.FreeSpace;

/** What shows an imported table before it is used. Making them takes as long as fitting the table's spline. */
public final class TableFigures {
    private static final double STEP = 3;
    /** In dB. */
    private static final double RANGE = 30;
    /** A realised gain is 4π |G|² / Z0. */
    private static final double GAIN = 4 * Math.PI / FreeSpace.Z0;

    private TableFigures() {}

    /** A pattern's map, and then, if there is a band, the level, the group delay and the impulse response. */
    public static List<Figure> of(Table table) {
        return table instanceof PatternTable pattern ? ofPattern(pattern) : ofNetwork((NetworkTable) table);
    }

    private static List<Figure> ofPattern(PatternTable table) {
        TabulatedResponse pattern = TabulatedResponse.of(table);
        double[] thetas = DoubleStream.iterate(0, angle -> angle <= 180, angle -> angle + STEP)
                .toArray();
        double[] phis = DoubleStream.iterate(0, angle -> angle <= 360, angle -> angle + STEP)
                .toArray();
        List<Direction> directions = DoubleStream.of(thetas)
                .boxed()
                .flatMap(theta -> DoubleStream.of(phis).mapToObj(phi -> Direction.ofDegrees(theta, phi)))
                .toList();
        double[] power = BandResponse.meanPower(pattern, directions);
        double greatest = DoubleStream.of(power).max().orElseThrow();
        int peak = IntStream.range(0, power.length)
                .filter(i -> power[i] >= greatest * (1 - 1e-6))
                .findFirst()
                .orElseThrow();
        double scale = table.isDriveKnown() ? GAIN : 1 / greatest;
        String name = table.isDriveKnown() ? "Realised gain" : "Relative level";
        double[] levels = decibels(power, scale);
        double top = Math.ceil(levels[peak] - 1e-3);
        var colourBar = new Axis(name, table.isDriveKnown() ? "dBi" : "dB", top - RANGE, top);
        BandResponse band = BandResponse.of(pattern, directions.get(peak));
        var figures = new ArrayList<Figure>();
        figures.add(new XyFigure(
                band.frequencies().length > 1 ? "Pattern, averaged over the band" : "Pattern",
                new Axis("φ", Axis.DEGREES, "from +x towards +y", 0, 360),
                new Axis("θ", Axis.DEGREES, "from +z", 180, 0),
                List.of(new HeatMap(colourBar, ColourMap.VIRIDIS, phis, thetas, levels, true))));
        if (band.frequencies().length > 1) {
            String where = " at the peak, θ = " + Math.round(thetas[peak / phis.length]) + "°, φ = "
                    + Math.round(phis[peak % phis.length]) + "°";
            figures.add(level(band, where, colourBar, scale));
            figures.add(delay(band, where));
            figures.add(impulse(band, where, List.of("θ component", "φ component")));
        }
        return figures;
    }

    private static List<Figure> ofNetwork(NetworkTable table) {
        BandResponse band = BandResponse.of(TabulatedFilter.of(table));
        return band.frequencies().length == 1
                ? List.of()
                : List.of(
                        level(band, "", new Axis("S21", "dB", 0, 1), 1),
                        delay(band, ""),
                        impulse(band, "", List.of("")));
    }

    private static Figure level(BandResponse band, String where, Axis named, double scale) {
        double[] levels = decibels(band.power(), scale);
        Axis all = Axis.spanning(named.name(), named.unit(), levels);
        Axis shown = all.between(Math.clamp(all.from(), all.to() - 3 * RANGE, all.to() - 1), all.to());
        return againstFrequency(band, where, shown, ColourRole.DIRECTIVITY, levels);
    }

    private static Figure delay(BandResponse band, String where) {
        double[] delays = band.groupDelay();
        Axis seconds = Axis.spanning("", "", delays);
        // A flat delay would otherwise show its rounding error.
        double margin = 0.05 / band.frequencies()[band.frequencies().length - 1];
        Scale scale = Scale.ofTimes(seconds.from() - margin, seconds.to() + margin);
        Axis axis = scale.axis("Group delay", seconds.from() - margin, seconds.to() + margin);
        return againstFrequency(band, where, axis, ColourRole.FIDELITY, scale.apply(delays));
    }

    private static Figure againstFrequency(BandResponse band, String where, Axis y, ColourRole ink, double[] values) {
        double[] hertz = band.frequencies();
        Scale scale = Scale.of("Hz", hertz[hertz.length - 1]);
        return new XyFigure(
                y.name() + where,
                scale.axis("Frequency", hertz[0], hertz[hertz.length - 1]),
                y.padded(),
                List.of(new Curve("", ink, scale.apply(hertz), values)));
    }

    private static Figure impulse(BandResponse band, String where, List<String> labels) {
        double[] times = band.times();
        Scale scale = Scale.ofTimes(times[0], times[times.length - 1]);
        List<double[]> responses = IntStream.range(0, labels.size())
                .mapToObj(i -> band.impulseResponse(i, times))
                .toList();
        var peak = new Scale(
                "",
                responses.stream()
                        .flatMapToDouble(DoubleStream::of)
                        .map(Math::abs)
                        .max()
                        .orElse(1));
        var curves = new ArrayList<Layer>();
        for (int i = 0; i < labels.size(); i++) {
            curves.add(new Curve(
                    labels.get(i),
                    i == 0 ? ColourRole.FIELD : ColourRole.CROSS_FIELD,
                    scale.apply(times),
                    peak.apply(responses.get(i))));
        }
        return new XyFigure(
                "Impulse response" + where + ", with a Hann window",
                scale.axis("Time", times[0], times[times.length - 1]),
                new Axis("Relative", "", -1, 1).padded(),
                curves);
    }

    private static double[] decibels(double[] power, double scale) {
        return DoubleStream.of(power)
                .map(value -> 10 * Math.log10(value * scale))
                .toArray();
    }
}
