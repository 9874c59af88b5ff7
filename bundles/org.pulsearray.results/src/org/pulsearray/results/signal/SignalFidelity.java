package org.pulsearray.results.signal;

import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Waveform;
import org.pulsearray.solving.signal.Correlation;
import org.pulsearray.solving.signal.Field;
import org.pulsearray.solving.signal.Trace;

/** The scalar signal fidelity (25) of the received field, against the port current or one of its derivatives. */
public enum SignalFidelity {
    EXCITATION("excitation"),
    FIRST_DERIVATIVE("first derivative"),
    SECOND_DERIVATIVE("second derivative");

    private final String label;

    SignalFidelity(String label) {
        this.label = label;
    }

    /** What the field is compared with, in lower case. */
    public String label() {
        return label;
    }

    /**
     * The scalar signal is E along its principal polarisation. Which way that axis points is arbitrary, so the better
     * of the two signs counts. NaN in a null.
     */
    public double of(Waveform waveform, Train train) {
        Trace received = Field.electric(waveform, 1).principal();
        Correlation correlation = Correlation.of(received, sampled(train, waveform.step()));
        return Math.min(
                1,
                Math.max(
                        correlation.fidelity(),
                        correlation.curve().scaled(-1).peak().value()));
    }

    /** The train, or its derivative, in A, A/s or A/s². */
    public Trace sampled(Train train, double step) {
        Pulse pulse = train.pulse();
        // Half a step off the start, where a sharp pulse's slope is unbounded.
        double start = train.start() + step / 2;
        double[] values = new double[(int) ((train.end() - start) / step) + 2];
        for (Train.Firing firing : train.firings()) {
            int first = (int) Math.max(0, (firing.time() + pulse.start() - start) / step);
            int last = (int) Math.min(values.length - 1, (firing.time() + pulse.end() - start) / step + 1);
            for (int i = first; i <= last; i++) {
                values[i] += firing.amplitude() * at(pulse, start + i * step - firing.time(), step / 64);
            }
        }
        return new Trace(start, step, values);
    }

    private double at(Pulse pulse, double time, double nudge) {
        return switch (this) {
            case EXCITATION -> pulse.value(time);
            case FIRST_DERIVATIVE -> pulse.slope(time);
            case SECOND_DERIVATIVE -> (pulse.slope(time + nudge) - pulse.slope(time - nudge)) / (2 * nudge);
        };
    }
}
