package org.pulsearray.tests.exchange;

/** The monocycle with ν = 5 and a rise time of 100 ps, from its closed form. */
final class MonocycleSamples {
    static final double RISE = 100e-12;
    static final double WIDTH =
            RISE / Math.sqrt(5) * Math.pow(Math.sqrt(5) / (Math.sqrt(5) - 1), 4) * Math.exp(-Math.sqrt(5));

    private MonocycleSamples() {}

    static double at(double time) {
        double x = Math.max(0, time / RISE);
        return WIDTH * 5 / RISE * Math.pow(x, 4) * (1 - x) * Math.exp(-5 * (x - 1));
    }
}
