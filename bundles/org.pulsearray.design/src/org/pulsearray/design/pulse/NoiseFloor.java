package org.pulsearray.design.pulse;

import java.util.Optional;
import org.pulsearray.design.pulse.RadiatedSpectrum.Valley;

/**
 * The floor under a pulse's spectrum, and the band limit that keeps it out of the field. The record's quiet part shows
 * only steady noise. Jitter and a simulator's errors ride on the pulse, so they are sought in the spectrum itself.
 * Frequencies are counted in bins.
 */
final class NoiseFloor {
    /** A limit from the data lies this far above the last frequency that shows, for the edges go higher. */
    private static final double HEADROOM = 1.6;
    /** Noise that rides on the edges cannot be muted between them, so less of it is let in. */
    private static final double RIDING_HEADROOM = 1.45;
    /** The filter is then at half height in the valley. */
    private static final double VALLEY_HEADROOM = 1.2;
    /** The share of a loop's radiated energy that a clean record may lose above its band limit. */
    private static final double LOST_ENERGY = 1e-6;
    /** Riding noise that radiates less than this share of the energy is left in. */
    private static final double HARMLESS = 3e-3;
    /** Above this share of half the sample rate, the samples no longer fix the shape. */
    private static final double POORLY_SAMPLED = 0.6;
    /** The rises out of a valley that suggest a floor, and that leave no doubt of one. */
    private static final double SLIGHT_RISE = 1.2;

    private static final double CLEAR_RISE = 3;

    private final RadiatedSpectrum spectrum;
    private final Valley valley;
    private final double timeBandwidth;
    private final double level;
    /** The part of the level that the record's quiet part does not show. */
    private final double ridingLevel;

    private final double bandLimit;

    /**
     * @param steady the power in a bin of the noise that the quiet part shows
     * @param step the height of the steps at the gate's ends
     */
    NoiseFloor(RadiatedSpectrum spectrum, double steady, double step) {
        this.spectrum = spectrum;
        valley = spectrum.valley();
        timeBandwidth = valley.rise() > SLIGHT_RISE ? spectrum.timeBandwidth(valley.bin()) : 0;
        int bins = spectrum.bins();
        int edge = spectrum.edge(k -> steady + Math.pow(step / (2 * Math.sin(Math.PI * k / (2 * bins))), 2));
        int enough = edge;
        while (enough > spectrum.strongest()
                && spectrum.radiated(enough, edge) <= LOST_ENERGY * spectrum.radiated(1, edge)) {
            enough--;
        }
        double limit = enough * HEADROOM;
        double riding = Math.max(whiteFloor(), smoothedFloor());
        if (riding > 2 * steady) {
            double floor = riding;
            int sunk = spectrum.edge(_ -> floor);
            int passed = (int) Math.min(bins, limit);
            if (spectrum.radiated(sunk, passed) > HARMLESS * spectrum.radiated(1, passed)) {
                limit = Math.min(limit, sunk * RIDING_HEADROOM);
            }
        }
        // Smoothed jitter dies away well below the limit, while the field of a clean pulse's corners goes on to it.
        double end = Math.min(limit, bins);
        Optional<RaggedHump> hump =
                RaggedHump.in(below(limit)).filter(found -> found.isSurelyNoise() && found.top() < 0.62 * end);
        if (hump.isPresent()) {
            limit = Math.min(limit, hump.get().from() * VALLEY_HEADROOM);
            riding = Math.max(riding, hump.get().level());
        }
        level = Math.max(steady, riding);
        ridingLevel = riding > 2 * steady ? riding - steady : 0;
        bandLimit = limit;
    }

    /** Where the pulse has sunk into the floor, or, in a clean record, where a loop has radiated all that matters. */
    double bandLimit() {
        return bandLimit;
    }

    /**
     * The share of a loop's energy that is not surely the pulse's: that of the floor, of a ragged second hump, or of
     * the frequencies near half the sample rate, whichever is largest.
     */
    double doubtfulShare(double limit) {
        boolean ragged = isRagged()
                && valley.top() > 2.5 * valley.bin()
                && isWeak(spectrum.meanPower(valley.bin(), valley.top()));
        double all = 0;
        double floor = 0;
        double beyond = 0;
        for (int k = 1; k <= spectrum.bins(); k++) {
            double passed = Math.pow(GatedRecord.pass(k / limit), 2);
            all += passed * spectrum.radiated(k);
            floor += passed * Math.min(spectrum.radiated(k), level * Math.pow(k, 4));
            if (k > POORLY_SAMPLED * spectrum.bins() || ragged && k > valley.bin()) {
                beyond += passed * spectrum.radiated(k);
            }
        }
        double hump = RaggedHump.shareOf(below(limit));
        return Math.max(hump, Math.max(floor, beyond) / all);
    }

    /**
     * The standard deviation of a loop's energy, as a share of it. Noise with little energy of its own still beats with
     * the pulse: for fields S and N the variance is 2 Σ |S|² |N|², times the number of bins that vary together, which
     * is large for noise as brief as the pulse's slopes.
     */
    double scatter(double limit) {
        if (ridingLevel == 0) {
            return 0;
        }
        RadiatedSpectrum passed = below(limit);
        double all = passed.radiated(1, passed.bins());
        double products = 0;
        for (int k = 1; k <= passed.bins(); k++) {
            double noise = ridingLevel * Math.pow(k, 4) * Math.pow(GatedRecord.pass(k / limit), 2);
            products += passed.radiated(k) / all * noise / all;
        }
        return Math.sqrt(2 * products / passed.slopeDuration());
    }

    private RadiatedSpectrum below(double limit) {
        return spectrum.filtered(k -> GatedRecord.pass(k / limit));
    }

    /**
     * The level in the last octave, or 0. A clean spectrum that falls slowly would pass for a short floor, so a short
     * one must lie far below the hump.
     */
    private double whiteFloor() {
        if (valley.rise() <= SLIGHT_RISE) {
            return 0;
        }
        double floor = spectrum.meanPower(spectrum.bins() / 2, spectrum.bins());
        int edge = spectrum.edge(_ -> floor);
        return humpOver(floor, edge) > (edge < spectrum.bins() / 4 ? 2 : 10) ? floor : 0;
    }

    /**
     * The level just after the valley, or 0, for noise that an instrument or an interpolation has smoothed. The power
     * of a clean pulse's corners falls as f⁻⁴ and that of its steps as f⁻², and a harmonic or a spike is not ragged.
     */
    private double smoothedFloor() {
        int from = valley.bin();
        int top = valley.top();
        boolean toTheEnd = top > 0.8 * spectrum.bins();
        if (valley.rise() <= CLEAR_RISE || top < (toTheEnd ? 1.5 : 3) * from || !toTheEnd && !isRagged()) {
            return 0;
        }
        int middle = (int) Math.sqrt((double) from * top);
        double fall = Math.log(spectrum.meanPower(from, middle) / spectrum.meanPower(middle, top))
                / Math.log(Math.sqrt((double) top / from));
        // No pulse has corners enough for a product of 6.
        double steepest = timeBandwidth > 6 ? 3 : toTheEnd ? 1.5 : 2.5;
        double floor = spectrum.meanPower(from, Math.max(middle, Math.min(top, 3 * from)));
        return fall < steepest && isWeak(floor) && humpOver(floor, spectrum.edge(_ -> floor)) > 3 ? floor : 0;
    }

    /** An echo makes a second hump too, but a strong one. */
    private boolean isWeak(double power) {
        return power < 1e-3 * spectrum.meanPower(spectrum.strongest(), spectrum.strongest());
    }

    private boolean isRagged() {
        return timeBandwidth > 1.2;
    }

    /** How many times the pulse's field is stronger than a floor's at the edge between them. */
    private double humpOver(double floor, int edge) {
        return spectrum.humpBelow(edge) / (floor * Math.pow(edge, 4));
    }
}
