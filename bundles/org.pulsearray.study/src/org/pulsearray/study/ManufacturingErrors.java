package org.pulsearray.study;

import java.util.ArrayList;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.pulsearray.model.ToleranceStudy;
import org.pulsearray.solver.api.ArrayElement;
import org.pulsearray.solver.api.Feed;
import org.pulsearray.solver.api.Problem;
import org.pulsearray.solver.api.Vector3;

/**
 * The standard deviations of a tolerance study, in metres, seconds, radians and decibels, and the chance of a failure.
 */
record ManufacturingErrors(long seed, double position, double delay, double phase, double gain, double failureRate) {
    static ManufacturingErrors of(ToleranceStudy study) {
        return new ManufacturingErrors(
                study.getSeed(),
                study.getPositionError(),
                study.getDelayError(),
                study.getPhaseError(),
                study.getGainError(),
                study.getFailureRate());
    }

    /** One of a seed's independent streams. */
    static RandomGenerator random(long seed, int stream) {
        return new MersenneTwister(new int[] {(int) (seed >> Integer.SIZE), (int) seed, stream});
    }

    ManufacturingErrors withDelay(double deviation) {
        return new ManufacturingErrors(seed, position, deviation, phase, gain, failureRate);
    }

    /**
     * The array as one trial builds it. Every error is drawn even if its size is 0, so that a trial keeps its luck when
     * the sizes change. The steering delays stay those of the intended positions. A dead element stays in place.
     */
    Problem apply(Problem nominal, int trial) {
        RandomGenerator random = random(seed, trial);
        // Phases have a stream of their own, so that a seed gives the other errors that it gave without them.
        RandomGenerator phases = random(seed, -1 - trial);
        var built = new ArrayList<ArrayElement>(nominal.elements().size());
        for (ArrayElement element : nominal.elements()) {
            var shift = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            double late = delay * random.nextGaussian();
            double factor = StrictMath.pow(10, gain * random.nextGaussian() / 20);
            boolean dead = random.nextDouble() < failureRate;
            Feed feed = element.feed();
            built.add(element.movedTo(element.position().plus(shift.times(position)))
                    .withFeed(feed.withGain(dead ? 0 : feed.gain() * factor)
                            .withDelay(feed.delay() + late)
                            .withPhase(feed.phase() + phase * phases.nextGaussian())));
        }
        return nominal.withElements(built);
    }
}
