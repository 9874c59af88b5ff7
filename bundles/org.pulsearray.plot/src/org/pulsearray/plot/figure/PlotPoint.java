package org.pulsearray.plot.figure;

/**
 * A place in a figure, in the units of its axes: angle and radius in a polar plot, φ and θ on a surface. As a cursor,
 * a y of NaN stands for the whole line at x, and an x of NaN for the whole line at y.
 */
public record PlotPoint(double x, double y) {}
