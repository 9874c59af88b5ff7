package org.pulsearray.plot.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Dash;
import org.pulsearray.plot.figure.Layer;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.results.metrics.Metric;
import org.pulsearray.study.PercentileBand;
import org.pulsearray.study.Spread;
import org.pulsearray.study.ToleranceCut;
import org.pulsearray.study.ToleranceResult;

/** The yield against the skew, percentile bands on the cuts, and a histogram of each metric. */
final class TolerancePlots {
    private static final double RANGE_DB = 30;
    private static final double PICO = 1e12;
    private static final String FIDELITY = "Directional fidelity";
    private static final String DIRECTIVITY = "Directivity";

    private final ToleranceResult result;

    private TolerancePlots(ToleranceResult result) {
        this.result = result;
    }

    static List<StudyPlot> of(ToleranceResult result) {
        var maker = new TolerancePlots(result);
        var plots = new ArrayList<StudyPlot>();
        if (result.rows().isEmpty()) {
            return plots;
        }
        if (result.plan().findsSkew()) {
            plots.add(new StudyPlot("skew", "Yield against skew", maker::skew));
        }
        int number = 0;
        for (PercentileBand band : result.bands()) {
            String key = "cut" + ++number;
            String where = " at " + place(band.cut());
            plots.add(new StudyPlot(key + "-directivity", DIRECTIVITY + where, () -> maker.directivity(band)));
            plots.add(new StudyPlot(key + "-fidelity", FIDELITY + where, () -> maker.fidelity(band)));
        }
        for (Metric metric : result.plan().metrics()) {
            plots.add(new StudyPlot(metric.key(), "Histogram: " + metric.label(), () -> maker.histogram(metric)));
        }
        return plots;
    }

    private XyFigure directivity(PercentileBand band) {
        double[] nominal = along(band, PercentileBand.Point::nominalDirectivity);
        double top = 5 * Math.ceil((Arrays.stream(nominal).max().orElseThrow() + 0.5) / 5);
        return bands(
                band,
                new Axis(DIRECTIVITY, "dB", top - RANGE_DB, top),
                ColourRole.DIRECTIVITY,
                nominal,
                PercentileBand.Point::directivity);
    }

    private XyFigure fidelity(PercentileBand band) {
        double[] nominal = along(band, PercentileBand.Point::nominalFidelity);
        return bands(
                band, new Axis(FIDELITY, "", 0, 1.05), ColourRole.FIDELITY, nominal, PercentileBand.Point::fidelity);
    }

    private XyFigure bands(
            PercentileBand band,
            Axis scale,
            ColourRole ink,
            double[] nominal,
            Function<PercentileBand.Point, Spread> spread) {
        double[] x = band.cut().angles();
        Function<Integer, double[]> percentile =
                percent -> along(band, point -> spread.apply(point).percentile(percent));
        Axis angle = band.cut().cone()
                ? new Axis("φ", Axis.DEGREES, "from +x towards +y", 0, 360)
                : new Axis("θ", Axis.DEGREES, "from +z, negative on the far side", -180, 180);
        return new XyFigure(
                title(scale.name() + " at " + place(band.cut())),
                angle,
                scale,
                List.of(
                        new Layer.Band("5 to 95 %", ink, x, percentile.apply(5), percentile.apply(95)),
                        new Layer.Band("25 to 75 %", ink, x, percentile.apply(25), percentile.apply(75)),
                        new Curve("Median", ink, x, percentile.apply(50)),
                        new Curve("No errors", ColourRole.TEXT, x, nominal).dashed(Dash.DOTTED)));
    }

    private XyFigure histogram(Metric metric) {
        MetricScale scale = MetricScale.of(metric, result.values(metric));
        double[] values = Arrays.stream(scale.apply(result.values(metric)))
                .filter(Double::isFinite)
                .toArray();
        Axis span = scale.axis(values);
        int bins = Math.clamp(Math.round(1.5 * Math.sqrt(values.length)), 5, 60);
        double[] edges = IntStream.rangeClosed(0, bins)
                .mapToDouble(i -> span.at(i / (double) bins))
                .toArray();
        double[] heights = new double[bins];
        for (double value : values) {
            heights[Math.clamp((long) (span.fraction(value) * bins), 0, bins - 1)]++;
        }
        double nominal = scale.apply(result.nominal().orElseThrow().get(metric))[0];
        double[] limits = result.plan().limits().stream()
                .filter(limit -> limit.metric() == metric)
                .flatMapToDouble(limit -> DoubleStream.of(scale.apply(limit.atLeast(), limit.atMost())))
                .filter(Double::isFinite)
                .toArray();
        var layers = new ArrayList<Layer>(List.of(new Layer.Bars("Trials", scale.ink(), edges, heights)));
        if (Double.isFinite(nominal)) {
            layers.add(new Layer.Rule("No errors", ColourRole.TEXT, true, nominal));
        }
        for (int i = 0; i < limits.length; i++) {
            layers.add(new Layer.Rule(i == 0 ? "Limit" : "", ColourRole.ERROR, true, limits[i]));
        }
        return new XyFigure(
                title(metric.label()),
                scale.axis(values, limits, new double[] {nominal}).padded(),
                new Axis(
                        "Trials",
                        "",
                        0,
                        Math.max(5, 1.08 * Arrays.stream(heights).max().orElseThrow())),
                layers);
    }

    /** The share of the trials that bear each skew, as a staircase. */
    private XyFigure skew() {
        double[] skews = Arrays.stream(result.skews()).map(skew -> skew * PICO).toArray();
        int finite = (int) Arrays.stream(skews).filter(Double::isFinite).count();
        double end = 1.05 * (finite == 0 || skews[finite - 1] == 0 ? 1 : skews[finite - 1]);
        // A few lucky trials bear any skew.
        double shown = skews[skews.length / 2] > 0 ? Math.min(end, 3 * skews[skews.length / 2]) : end;
        double[] x = new double[2 * finite + 2];
        double[] y = new double[x.length];
        for (int i = 0; i <= finite; i++) {
            x[2 * i] = i == 0 ? 0 : skews[i - 1];
            x[2 * i + 1] = i == finite ? end : skews[i];
            y[2 * i] = 100.0 * (skews.length - i) / skews.length;
            y[2 * i + 1] = y[2 * i];
        }
        var layers = new ArrayList<Layer>();
        layers.add(new Curve("Yield", ColourRole.ACCENT, x, y));
        layers.add(new Layer.Rule(
                "Required", ColourRole.ERROR, false, 100 * result.plan().requiredYield()));
        double affordable = result.affordableSkew();
        if (Double.isFinite(affordable)) {
            layers.add(new Layer.Rule(Quantity.TIME.display(affordable, 3), ColourRole.TEXT, true, affordable * PICO));
        }
        return new XyFigure(
                title("Yield against skew"),
                new Axis("Delay error", "ps", "standard deviation", 0, shown),
                new Axis("Yield", "%", 0, 104),
                layers);
    }

    private String title(String what) {
        return result.plan().name() + ": " + what;
    }

    private static String place(ToleranceCut cut) {
        return (cut.cone() ? "θ = " : "φ = ") + Quantity.NUMBER.display(Math.rint(100 * cut.fixed()) / 100, 5) + "°";
    }

    private static double[] along(PercentileBand band, ToDoubleFunction<PercentileBand.Point> value) {
        return band.points().stream().mapToDouble(value).toArray();
    }
}
