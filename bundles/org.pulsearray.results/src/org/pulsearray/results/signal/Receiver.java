package org.pulsearray.results.signal;

import java.util.Arrays;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.Train;
import org.pulsearray.solver.api.Waveform;
import org.pulsearray.solving.CheckedSolution;
import org.pulsearray.solving.PatternResult;
import org.pulsearray.solving.signal.Correlation;
import org.pulsearray.solving.signal.Field;
import org.pulsearray.solving.signal.Trace;

/** Reads a coded train in any direction, through a filter matched to one pulse of the reference element. */
public final class Receiver {

    private static final double ROUNDING = 1e-6;

    private final CheckedSolution array;
    private final CheckedSolution onePulse;
    private final Message message;

    private Receiver(CheckedSolution array, CheckedSolution onePulse, Message message) {
        this.array = array;
        this.onePulse = onePulse;
        this.message = message;
    }

    /** Solves for the filter once; the receiver then serves any direction, on any thread. */
    public static Receiver of(CheckedSolution array, Message message, Monitor monitor) throws SolverException {
        Problem reference = array.request().problem().referenceAlone();
        var single = reference.withTrain(Train.of(reference.train().pulse()));
        return new Receiver(array, CheckedSolution.solve(array.request().with(single), monitor), message);
    }

    public Eye eye(Direction direction, Monitor monitor) throws SolverException {
        Waveform received = array.waveform(direction, monitor);
        Waveform filter = onePulse.waveform(direction, monitor);
        Eye eye = eye(Field.electric(received, 1), Field.electric(filter, 1), message);
        boolean silent = isNull(received, array, monitor) || isNull(filter, onePulse, monitor);
        return silent ? new Eye(message, eye.decision().scaled(0), eye.instant(), Double.NaN) : eye;
    }

    private static Eye eye(Field received, Field filter, Message message) {
        Trace output = Correlation.normalised(received.components(), filter.components());
        Trace decision = message.shift() == 0 ? output : lateMinusEarly(output, message.shift());

        // Empty slots at either end of an on-off code lie outside the received signal.
        int firstOne = 0;
        while (!message.bits()[firstOne]) {
            firstOne++;
        }
        double earliest = decision.start() - firstOne * message.period();
        double instant = earliest;
        double widest = 0;
        for (int i = 0; i < decision.size(); i++) {
            double time = earliest + i * decision.step();
            double gap = gap(decision, message, time, widest);
            if (gap > widest) {
                widest = gap;
                instant = time;
            }
        }
        // The filter's output is at most 1, so a smaller gap is only the rounding in its tails.
        if (widest < ROUNDING) {
            return new Eye(message, decision, clearest(decision, message, earliest), 0);
        }
        Trace.Peak best =
                Trace.maximum(time -> gap(decision, message, time, Double.NEGATIVE_INFINITY), instant, decision.step());
        return new Eye(message, decision, best.at(), best.value() / span(decision, message, best.at()));
    }

    /** A pulse-position receiver compares the two places where the pulse may be. */
    private static Trace lateMinusEarly(Trace output, double shift) {
        int lead = (int) Math.ceil(shift / output.step());
        double start = output.place(-lead);
        double[] values = new double[output.size() + lead];
        Arrays.setAll(
                values, i -> output.at(output.place(i - lead) + shift) - (i < lead ? 0 : output.values()[i - lead]));
        return new Trace(start, output.step(), values);
    }

    /** The lowest 1 less the highest 0. The search is given up once that is down to the floor. */
    private static double gap(Trace decision, Message message, double instant, double floor) {
        double lowestOne = Double.POSITIVE_INFINITY;
        double highestZero = Double.NEGATIVE_INFINITY;
        for (int slot = 0; slot < message.bits().length && lowestOne - highestZero > floor; slot++) {
            double value = decision.at(instant + slot * message.period());
            if (message.bits()[slot]) {
                lowestOne = Math.min(lowestOne, value);
            } else {
                highestZero = Math.max(highestZero, value);
            }
        }
        return lowestOne - highestZero;
    }

    /** The highest 1 less the lowest 0, which is the gap of the inverted signal with its sign changed. */
    private static double span(Trace decision, Message message, double instant) {
        return -gap(decision.scaled(-1), message, instant, Double.NEGATIVE_INFINITY);
    }

    /** Where to draw a shut eye: the instant at which the decisions agree best with the bits. */
    private static double clearest(Trace decision, Message message, double earliest) {
        boolean[] bits = message.bits();
        double stride = message.period() / decision.step();
        double offset = (earliest - decision.start()) / decision.step();
        int candidates = (int) Math.max(1, decision.size() - (lastOne(bits) * stride + offset));
        double most = Double.NEGATIVE_INFINITY;
        int best = 0;
        for (int i = 0; i < candidates; i++) {
            double agreement = 0;
            for (int slot = 0; slot < bits.length; slot++) {
                long sample = Math.round(i + offset + slot * stride);
                double value = sample >= 0 && sample < decision.size() ? decision.values()[(int) sample] : 0;
                agreement += bits[slot] ? value : -value;
            }
            best = agreement > most ? i : best;
            most = Math.max(most, agreement);
        }
        return earliest + best * decision.step();
    }

    private static int lastOne(boolean[] bits) {
        int slot = bits.length - 1;
        while (!bits[slot]) {
            slot--;
        }
        return slot;
    }

    private static boolean isNull(Waveform waveform, CheckedSolution source, Monitor monitor) throws SolverException {
        return 4 * Math.PI * waveform.energy() < PatternResult.SILENCE * source.radiatedEnergy(monitor.worker());
    }
}
