package org.pulsearray.solver.api;

import java.util.List;

/**
 * The port current I(t) = Σ amplitude · p(t − time), over the firings.
 *
 * @param firings at least one, in order of time; the empty slots of a code are left out
 */
public record Train(Pulse pulse, List<Firing> firings) {
    /** One pulse of the train: its delay in seconds and its signed peak in amperes. */
    public record Firing(double time, double amplitude) {}

    public Train {
        firings = List.copyOf(firings);
        if (firings.isEmpty()) {
            throw new IllegalArgumentException("A train needs a firing");
        }
    }

    /** One pulse of 1 A. */
    public static Train of(Pulse pulse) {
        return new Train(pulse, List.of(new Firing(0, 1)));
    }

    public double start() {
        return firings.getFirst().time() + pulse.start();
    }

    public double end() {
        return firings.getLast().time() + pulse.end();
    }

    /** I(t), in amperes. */
    public double current(double time) {
        double sum = 0;
        for (Firing firing : firings) {
            double local = time - firing.time();
            if (local >= pulse.start() && local <= pulse.end()) {
                sum += firing.amplitude() * pulse.value(local);
            }
        }
        return sum;
    }

    /** ∫ I(t) exp(−jωt) dt, in A·s, for ω in rad/s. */
    public Phasor spectrum(double omega) {
        var code = new Phasor(0, 0);
        for (Firing firing : firings) {
            code = code.plus(Phasor.polar(firing.amplitude(), -omega * firing.time()));
        }
        return code.times(pulse.spectrum(omega));
    }
}
