package org.pulsearray.solver.nec.internal;

import java.util.Optional;
import org.pulsearray.solver.api.FeedFilter;
import org.pulsearray.solver.api.Phasor;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.ResponseBounds;
import org.pulsearray.solver.api.SolverException;

/**
 * The filter that all channels share. It is linear, so it is applied to the field after NEC, which then need not follow
 * its ringing.
 *
 * @param earliest by how much the filtered pulse may start later than the pulse, in seconds; it is negative if sooner
 * @param latest by how much it may end later
 */
record ChannelFilter(Optional<FeedFilter> filter, double earliest, double latest) {
    /** The share of the filtered pulse's energy that may be left out at each end. */
    private static final double LEFT_OUT = 1e-6;
    /** The edges of the filter's band ring as 1 / t, which is followed for about this many periods of NEC's band. */
    private static final double RINGING = 256;

    private static final int MOST_SAMPLES = 1 << 20;

    /** @throws SolverException if the channels' filters differ */
    static Optional<FeedFilter> shared(Problem problem) throws SolverException {
        Optional<FeedFilter> filter = problem.reference().feed().filter();
        if (!problem.elements().stream()
                .allMatch(element -> element.feed().filter().equals(filter))) {
            throw new SolverException("The solver nec takes one feed network for all channels. Choose another solver.");
        }
        return filter;
    }

    static ChannelFilter of(Optional<FeedFilter> filter, Pulse pulse, FrequencyGrid grid) {
        if (filter.isEmpty()) {
            return new ChannelFilter(filter, 0, 0);
        }
        ResponseBounds bounds = filter.get().bounds();
        double needed = pulse.end() - pulse.start() + bounds.latest() - bounds.earliest() + RINGING / grid.band();
        var wide = new FrequencyGrid(
                grid.band(), 2 * Integer.highestOneBit((int) Math.min(MOST_SAMPLES / 2, needed / grid.step())));
        double start = (pulse.start() + pulse.end() + bounds.earliest() + bounds.latest() - wide.window()) / 2;
        var spectrum = new ComplexSeries(wide.samples());
        for (int k = 1; k < wide.frequencies(); k++) {
            double omega = 2 * Math.PI * wide.frequency(k);
            Phasor rate = pulse.spectrum(omega)
                    .times(filter.get().transfer(omega))
                    .times(Phasor.polar(omega * wide.fade(k), omega * start));
            spectrum.real()[k] = rate.real();
            spectrum.imaginary()[k] = rate.imaginary();
        }
        ComplexSeries envelope = new Radix2Fft(wide.samples()).backward(spectrum);
        double allowed = LEFT_OUT * envelope.energy(0, envelope.size());
        int first = 0;
        for (double cut = envelope.energy(0, 1); cut < allowed; cut += envelope.energy(first, first + 1)) {
            first++;
        }
        double earliest = start + first * grid.step() - pulse.start();
        double latest = start + envelope.withoutTail(LEFT_OUT).size() * grid.step() - pulse.end();
        return new ChannelFilter(filter, Math.min(earliest, latest), Math.max(earliest, latest));
    }

    /** At ω in rad/s, with time counted from {@link #earliest}. */
    Phasor transfer(double omega) {
        return filter.isEmpty()
                ? new Phasor(1, 0)
                : filter.get().transfer(omega).times(Phasor.polar(1, omega * earliest));
    }
}
