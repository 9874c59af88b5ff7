package org.pulsearray.solver.nec.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.FreeSpace;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Pulse;
import org.pulsearray.solver.api.SolverException;
import org.pulsearray.solver.api.WireChain;
import org.pulsearray.thinwire.QuantityText;
import org.pulsearray.thinwire.Segmentation;

/**
 * The time window for the response to one pulse, and the frequencies k / window that make it up. The time step follows
 * from the band alone, so an array and its reference element share it.
 *
 * @param band in hertz; above it the spectrum is faded out
 * @param samples a power of two
 */
record FrequencyGrid(double band, int samples) {
    /** The share of the window in which the response must have ended. */
    static final double USED = 13.0 / 16;

    /** An abrupt end of the spectrum would ring by itself. */
    private static final double FADED = 1.25;

    private static final double SAMPLES_PER_CYCLE = 3;

    /** The shortest window that holds the pulse from every element, and its first echo from every other. */
    static FrequencyGrid holding(Problem problem, double band, long mostFrequencies) throws SolverException {
        double size = 0;
        List<ArrayElement> sources = problem.elementsAndImages();
        for (ArrayElement one : problem.elements()) {
            double wire = Segmentation.length((WireChain) one.response())
                    + 2 * one.response().reach();
            for (ArrayElement other : sources) {
                size = Math.max(size, one.position().minus(other.position()).length() + wire);
            }
        }
        DoubleSummaryStatistics delays = problem.elements().stream()
                .mapToDouble(element -> element.feed().delay())
                .summaryStatistics();
        Pulse pulse = problem.train().pulse();
        var grid = new FrequencyGrid(band, 32);
        double needed = 2 * grid.lead()
                + (pulse.end() - pulse.start())
                + (delays.getMax() - delays.getMin())
                + 2 * size / FreeSpace.C;
        while (grid.window() * USED < needed && grid.frequencies() <= mostFrequencies) {
            grid = grid.finer();
        }
        if (grid.frequencies() > mostFrequencies) {
            throw new SolverException("A pulse and its echoes take " + QuantityText.time(needed)
                    + " to leave this array,"
                    + " which in a band of " + QuantityText.frequency(band) + " needs more than the " + mostFrequencies
                    + " frequencies that nec may use here. Allow more, narrow the band, or make the array smaller.");
        }
        return grid;
    }

    /** Twice the window, with a new frequency between each two. */
    FrequencyGrid finer() {
        return new FrequencyGrid(band, 2 * samples);
    }

    double step() {
        return 1 / (SAMPLES_PER_CYCLE * band);
    }

    double window() {
        return samples * step();
    }

    /** How far the fading smears a pulse forwards in time. */
    double lead() {
        return 6 / band;
    }

    /** The number of frequencies, 0 Hz among them. */
    int frequencies() {
        return (int) Math.ceil(samples * FADED / SAMPLES_PER_CYCLE);
    }

    double frequency(int index) {
        return index / window();
    }

    /** 1 within the band, and then half a cosine down to 0. */
    double fade(int index) {
        double beyond = Math.clamp((frequency(index) / band - 1) / (FADED - 1), 0, 1);
        return (1 + Math.cos(Math.PI * beyond)) / 2;
    }
}
