package org.pulsearray.plot.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pulsearray.model.units.Quantity;
import org.pulsearray.plot.figure.Axis;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.plot.figure.Dash;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.Layer;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.results.RadiatedSignal;
import org.pulsearray.results.signal.SignalFidelity;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solving.signal.Trace;

/** The field in one direction, its spectrum, and its correlation with the reference element's. */
public final class SignalFigures {
    private static final List<String> COMPONENTS = List.of("Eθ", "Eφ");
    private static final List<ColourRole> INKS = List.of(ColourRole.FIELD, ColourRole.CROSS_FIELD);

    /** A component of the reference with less of its energy is not drawn. */
    private static final double FAINT = 1e-4;

    /** In dB: down to where the frequency axis ends. */
    private static final double SPECTRUM_RANGE = 40;

    private record Line(PlottedResult plotted, String label, ColourRole ink, Trace trace) {}

    private final List<PlottedResult> plottedResults;
    private final Direction direction;
    private final List<RadiatedSignal> signals;

    /** @param signals one for each result, all in one direction */
    public SignalFigures(List<PlottedResult> plottedResults, List<RadiatedSignal> signals) {
        this.plottedResults = plottedResults;
        this.signals = signals;
        direction = signals.getFirst().direction();
    }

    /** The main result's directional fidelity (26). */
    public double fidelity() {
        return signals.getFirst().fidelity();
    }

    /** The main result's signal fidelities (25), in the order of {@link SignalFidelity}. */
    public List<Double> signalFidelities() {
        return signals.getFirst().signalFidelities();
    }

    public Figure waveform() {
        List<Line> lines = lines(Trace::densified);
        Extent extent = Extent.of(lines.stream().map(Line::trace).toList());
        Scale time = Scale.ofTimes(extent.from(), extent.to());
        Scale field = Scale.of("V/m", extent.peak());
        return new XyFigure(
                title(true),
                time.axis("Retarded time", extent.from(), extent.to()).noted("t − r/c"),
                field.axis("Electric field", -extent.peak(), extent.peak()).padded(),
                curves(lines, time, field));
    }

    public Figure spectrum() {
        List<Line> lines = lines(SignalFigures::spectrum);
        Extent extent = Extent.of(lines.stream().map(Line::trace).toList());
        Scale frequency = Scale.of("Hz", extent.to());
        Scale density = Scale.of("V/m/Hz", extent.peak());
        return new XyFigure(
                title(true),
                frequency.axis("Frequency", 0, extent.to()),
                density.axis("Spectrum", 0, extent.peak() > 0 ? 1.06 * extent.peak() : 1),
                curves(lines, frequency, density));
    }

    /** In dB below the highest of its curves. */
    public Figure spectrumLevel() {
        List<Line> lines = lines(SignalFigures::spectrum);
        Extent extent = Extent.of(lines.stream().map(Line::trace).toList());
        Scale frequency = Scale.of("Hz", extent.to());
        List<Line> levels = lines.stream()
                .map(line -> new Line(line.plotted(), line.label(), line.ink(), decibels(line.trace(), extent.peak())))
                .toList();
        return new XyFigure(
                title(true),
                frequency.axis("Frequency", 0, extent.to()),
                new Axis("Spectrum", "dB", -SPECTRUM_RANGE, 0.05 * SPECTRUM_RANGE),
                curves(levels, frequency, new Scale("", 1)));
    }

    public Figure correlation() {
        List<Line> lines = signals.stream()
                .map(signal -> new Line(
                        plotted(signal),
                        "Correlation with the reference",
                        ColourRole.FIDELITY,
                        signal.correlation().curve().scaled(Double.isNaN(signal.fidelity()) ? 0 : 1)))
                .toList();
        Extent extent = Extent.of(lines.stream().map(Line::trace).toList());
        Scale lag = Scale.ofTimes(extent.from(), extent.to());
        List<Layer> layers = curves(lines, lag, new Scale("", 1));
        if (signals.size() == 1) {
            String label = "Directional fidelity " + Numbers.fixed(fidelity(), 3);
            layers.add(new Layer.Rule(label, ColourRole.MUTED, false, fidelity()));
        }
        return new XyFigure(
                title(false),
                lag.axis("Lag", extent.from(), extent.to()).noted("by which the reference is delayed"),
                new Axis("Correlation of A", "", -1, 1).padded(),
                layers);
    }

    private static Trace decibels(Trace magnitudes, double peak) {
        double[] levels = Arrays.stream(magnitudes.values())
                .map(value -> 20 * Math.log10(value / peak))
                .toArray();
        return new Trace(magnitudes.start(), magnitudes.step(), levels);
    }

    /** Zeros after the signal make the spectrum's samples close enough for a smooth curve. */
    private static Trace spectrum(Trace trace) {
        double[] padded = Arrays.copyOf(trace.values(), Math.max(trace.size(), 2048));
        return new Trace(trace.start(), trace.step(), padded).spectrum();
    }

    private String title(boolean withDistance) {
        String distance =
                Quantity.LENGTH.display(plottedResults.getFirst().solved().distance(), 4);
        String subject = Numbers.of(direction)
                + (withDistance ? ", r = " + distance : "")
                + (signals.getFirst().isNull() ? ": a null" : "");
        return PlottedResult.title(subject, plottedResults);
    }

    /** Both components of every result at the main one's distance, and the reference if nothing is overlaid. */
    private List<Line> lines(UnaryOperator<Trace> shown) {
        var lines = new ArrayList<Line>();
        RadiatedSignal main = signals.getFirst();
        var broad = new PlottedResult(main.solved(), "", Dash.BROAD);
        for (int i = 0; i < COMPONENTS.size() && signals.size() == 1; i++) {
            Trace trace = main.reference().components().get(i);
            if (trace.energy() > FAINT * main.reference().energy()) {
                lines.add(new Line(broad, "Reference " + COMPONENTS.get(i), ColourRole.REFERENCE, shown.apply(trace)));
            }
        }
        for (RadiatedSignal signal : signals) {
            double gain = signal.solved().distance() / main.solved().distance();
            for (int i = 0; i < COMPONENTS.size(); i++) {
                Trace trace = signal.field().components().get(i).scaled(gain);
                lines.add(new Line(plotted(signal), COMPONENTS.get(i), INKS.get(i), shown.apply(trace)));
            }
        }
        return lines;
    }

    /** By identity, for a pin may hold the same design as the main result. */
    private PlottedResult plotted(RadiatedSignal signal) {
        return plottedResults.get(IntStream.range(0, signals.size())
                .filter(i -> signals.get(i) == signal)
                .findFirst()
                .orElseThrow());
    }

    private List<Layer> curves(List<Line> lines, Scale x, Scale y) {
        var curves = new ArrayList<Layer>();
        for (Line line : lines) {
            double[] places = x.apply(line.trace().places());
            double[] values = y.apply(line.trace().values());
            curves.add(line.plotted().curve(line.label(), line.ink(), places, values, plottedResults));
        }
        return curves;
    }
}
