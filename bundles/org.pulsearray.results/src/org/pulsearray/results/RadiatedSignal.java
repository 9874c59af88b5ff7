package org.pulsearray.results;

import java.util.ArrayList;
import java.util.List;
import org.pulsearray.results.signal.SignalFidelity;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Waveform;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.signal.Correlation;
import org.pulsearray.solving.signal.Field;
import org.pulsearray.solving.signal.Trace;

/**
 * What one result sends in one direction.
 *
 * @param reference the reference element's field, delayed to the peak of the correlation and scaled to the same energy
 * @param fidelity the solver's directional fidelity; NaN in a null
 */
public record RadiatedSignal(
        SolvedDesign solved,
        Direction direction,
        Waveform waveform,
        Field field,
        Field reference,
        Correlation correlation,
        double fidelity) {
    /** Below −100 dB a field is rounding error. */
    private static final double NULL_DECIBELS = -100;

    public static List<RadiatedSignal> ofEach(List<SolvedDesign> designs, Direction direction, Monitor monitor)
            throws SolverException {
        return Computation.ofEach(designs, monitor, (solved, part) -> of(solved, direction, part));
    }

    static RadiatedSignal of(SolvedDesign solved, Direction direction, Monitor monitor) throws SolverException {
        CheckedSolution analysis = solved.analysis();
        Waveform waveform = analysis.waveform(direction, monitor.part(0, 0.4));
        Waveform alone = analysis.reference(monitor.part(0.4, 0.8)).waveform(direction, monitor.part(0.8, 0.9));
        double fidelity = solved.value(Measure.FIDELITY, direction, monitor.part(0.9, 1));
        Correlation correlation = Correlation.of(waveform, alone);
        boolean silent = solved.value(Measure.DIRECTIVITY, direction, monitor.worker()) < NULL_DECIBELS;
        Field field = moved(Field.electric(waveform, solved.distance()), silent ? 0 : 1, 0);
        Field reference = Field.electric(alone, solved.distance());
        double gain = Double.isNaN(fidelity) ? 0 : Math.sqrt(field.energy() / reference.energy());
        return new RadiatedSignal(
                solved, direction, waveform, field, moved(reference, gain, correlation.lag()), correlation, fidelity);
    }

    public boolean isNull() {
        return field.energy() == 0;
    }

    /** In the order of {@link SignalFidelity}. */
    public List<Double> signalFidelities() {
        var values = new ArrayList<Double>();
        for (SignalFidelity against : SignalFidelity.values()) {
            values.add(
                    isNull()
                            ? Double.NaN
                            : against.of(
                                    waveform,
                                    solved.analysis().request().problem().train()));
        }
        return values;
    }

    private static Field moved(Field field, double gain, double delay) {
        Trace theta = field.theta().scaled(gain).delayed(delay);
        return new Field(theta, field.phi().scaled(gain).delayed(delay));
    }
}
