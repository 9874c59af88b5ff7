package org.pulsearray.plot.results;

import java.util.List;
import org.pulsearray.plot.figure.ColourRole;
import org.pulsearray.plot.figure.Curve;
import org.pulsearray.plot.figure.Figure;
import org.pulsearray.plot.figure.XyFigure;
import org.pulsearray.results.SolvedDesign;
import org.pulsearray.results.signal.SignalFidelity;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solving.signal.Trace;

/** What goes into the solver. */
public final class DesignFigures {
    private static final int SAMPLES_PER_WIDTH = 24;
    private static final int MOST_SAMPLES = 4_000_000;

    private DesignFigures() {}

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
