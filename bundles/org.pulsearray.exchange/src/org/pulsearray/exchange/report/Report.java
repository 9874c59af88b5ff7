package org.pulsearray.exchange.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pulsearray.model.validation.Finding;
import org.pulsearray.model.validation.Limits;
import org.pulsearray.plot.results.DesignFigures;
import org.pulsearray.plot.results.EyeFigure;
import org.pulsearray.plot.results.Measure;
import org.pulsearray.plot.results.MetricTable;
import org.pulsearray.plot.results.Numbers;
import org.pulsearray.plot.results.PatternPlot;
import org.pulsearray.plot.results.PatternPlot.Kind;
import org.pulsearray.plot.results.PlottedResult;
import org.pulsearray.plot.results.Reading;
import org.pulsearray.plot.results.SignalFigures;
import org.pulsearray.plot.results.SolvedDesign;
import org.pulsearray.results.signal.SignalFidelity;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.SolverInfo;
import org.pulsearray.solving.SolveRequest;

/** The page of one design: what it is, its metrics, its patterns, and the signal in its beam. */
public final class Report {
    private static final String CONVENTIONS = """
            θ is the polar angle from +z, not the elevation, and φ runs from +x towards +y. Directivity D compares \
            the energy per steradian with that of an isotropic radiator. Directional fidelity F compares the array's \
            vector potential with that of its first element alone; it is undefined, and left blank, in a null. \
            Effective directivity is D + 20 log10 F. Signal fidelity compares the electric field with the port current \
            or one of its derivatives.""";

    /** The most steps of work in a report. */
    private static final double STEPS = 14;

    private final SolvedDesign solved;
    private final List<PlottedResult> alone;
    private final Monitor monitor;
    private final Page page;
    private int done;

    private Report(SolvedDesign solved, Monitor monitor) {
        this.solved = solved;
        this.monitor = monitor;
        alone = PlottedResult.alone(solved);
        page = new Page(solved.design().getName());
    }

    /** @param producer the program and its version */
    public static String html(SolvedDesign solved, String producer, Monitor monitor) throws SolverException {
        var report = new Report(solved, monitor);
        report.design(producer);
        report.metrics();
        report.patterns();
        report.signal();
        if (solved.hasEye()) {
            report.eye();
        }
        report.page.heading("Conventions");
        report.page.paragraph(CONVENTIONS);
        return report.page.finish();
    }

    private void design(String producer) {
        SolveRequest request = solved.analysis().request();
        SolverInfo solver = request.solver().info();
        page.paragraph(Objects.toString(solved.design().getNotes(), ""));
        page.paragraph("Solved by " + producer + " with the solver " + solver.id() + " " + solver.version()
                + ". Elements switched on: "
                + Limits.grouped(request.problem().radiators().size()) + ".");
        SolveRequest.check(solved.design()).stream().map(Finding::message).forEach(this::warn);
        page.heading("Design");
        page.table(DesignTable.of(solved.design()));
        page.figure(DesignFigures.layout(solved), "The centres of the elements, along the array's two longest axes.");
        page.figure(DesignFigures.excitation(solved), "The port current of an element of weight 1, before its delay.");
    }

    private void metrics() throws SolverException {
        MetricTable table = MetricTable.of(alone, step());
        page.heading("Metrics");
        page.table(table.rows());
        table.warnings().forEach(this::warn);
    }

    private void patterns() throws SolverException {
        page.heading("Patterns");
        pattern("A cut through the beam.", Kind.CUT, Measure.DIRECTIVITY, Measure.FIDELITY);
        pattern(
                "The same cut: all energy, and what a receiver matched to the reference element collects.",
                Kind.POLAR,
                Measure.DIRECTIVITY,
                Measure.EFFECTIVE_DIRECTIVITY);
        pattern("Where the energy goes.", Kind.MAP, Measure.DIRECTIVITY);
        pattern("Where the signal keeps its shape.", Kind.MAP, Measure.FIDELITY);
        Kind hemisphere = solved.beam().unit().z() < -1e-9 ? Kind.UV_LOWER : Kind.UV;
        pattern("Directivity over the direction cosines.", hemisphere, Measure.DIRECTIVITY);
        pattern("Directivity as the radius, and directional fidelity as the colour.", Kind.SURFACE, Measure.FIDELITY);
        pattern("The peak of the field along the cut.", Kind.CUT, Measure.PEAK_FIELD);
        pattern("When the pulses arrive, along the cut.", Kind.TIME_ANGLE, Measure.PEAK_FIELD);
    }

    private void signal() throws SolverException {
        var signal = new SignalFigures(alone, solved.beam(), step());
        var rows = new ArrayList<List<String>>();
        rows.add(List.of("Direction", Numbers.of(solved.beam())));
        rows.add(List.of("Peak field", Reading.of(solved, solved.beam(), step()).field()));
        rows.add(List.of("Directional fidelity, against the reference element", Numbers.fixed(signal.fidelity(), 3)));
        List<Double> scalar = signal.signalFidelities();
        for (SignalFidelity against : SignalFidelity.values()) {
            rows.add(List.of(
                    "Signal fidelity, against the " + against.label(),
                    Numbers.fixed(scalar.get(against.ordinal()), 3)));
        }
        page.heading("The signal in the beam");
        page.table(rows);
        page.figure(signal.waveform(), "The field, over the reference element's, aligned and scaled to its energy.");
        page.figure(signal.spectrum(), "The magnitudes of their Fourier transforms.");
        page.figure(signal.correlation(), "The normalised correlation, whose peak is the directional fidelity.");
    }

    private void eye() throws SolverException {
        page.heading("The eye");
        page.figure(
                EyeFigure.of(solved, solved.beam(), step()),
                "The eye in the beam, after a filter matched to one pulse of the reference element.");
        pattern("Where the data can be read.", Kind.CUT, Measure.FIDELITY, Measure.EYE_OPENING);
    }

    private void pattern(String caption, Kind kind, Measure... measures) throws SolverException {
        var plot = new PatternPlot(kind, List.of(measures), solved.beamCut(), kind.usualRange(solved));
        page.figure(plot.figure(alone, 1, step()), caption);
    }

    private void warn(String message) {
        page.paragraph("Warning: " + message);
    }

    private Monitor step() {
        done++;
        return monitor.part((done - 1) / STEPS, done / STEPS);
    }
}
