package org.pulsearray.solver.internal.fast;

/**
 * One of the bands that {@link BandSelector} chooses from, with bounds on the energy above it.
 *
 * @param size of the complex transform that gives the array factor
 * @param bins the frequencies that are used, from ω = 0
 * @param edge the top of the band, in rad/s
 * @param beyond the most energy that one element sends above the edge for the whole train, in J/sr
 * @param crest the highest density of energy above the edge, for one element and one pulse of 1 A
 */
record FrequencyBand(int size, int bins, double edge, double beyond, double crest) {}
