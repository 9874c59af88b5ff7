package org.pulsearray.model.tables;

import org.pulsearray.model.units.UnitException;

/**
 * Evenly spaced directions, in radians: rows of θ within 0 to π, and columns of φ within one turn, with no direction of
 * φ repeated. If the columns make a whole turn, the first follows the last. A pattern is zero outside its grid.
 */
public record AngleGrid(double thetaStart, double thetaStep, int rows, double phiStart, double phiStep, int columns) {
    /** Angles closer than this are the same. */
    public static final double SAME = 1e-7;

    /** @throws UnitException if this is no such grid */
    public AngleGrid {
        boolean theta =
                rows > 1 && thetaStep > 0 && thetaStart > -SAME && thetaStart + (rows - 1) * thetaStep < Math.PI + SAME;
        boolean phi = columns > 1
                && phiStep > 0
                && Math.abs(phiStart) < 4 * Math.PI
                && columns * phiStep < 2 * Math.PI + SAME;
        if (!theta || !phi) {
            throw new UnitException(
                    "The directions are no grid of θ and φ. Export the pattern over the whole sphere, in even steps.");
        }
    }

    /** The whole sphere from φ = 0, with so many steps from pole to pole and around. */
    public static AngleGrid sphere(int thetaSteps, int phiSteps) {
        return new AngleGrid(0, Math.PI / thetaSteps, thetaSteps + 1, 0, 2 * Math.PI / phiSteps, phiSteps);
    }

    public double theta(int row) {
        return thetaStart + row * thetaStep;
    }

    public double phi(int column) {
        return phiStart + column * phiStep;
    }

    public long size() {
        return (long) rows * columns;
    }

    /** Whether the columns make a whole turn. */
    public boolean wraps() {
        return columns * phiStep > 2 * Math.PI - SAME;
    }

    public boolean startsAtPole() {
        return thetaStart < SAME;
    }

    public boolean endsAtPole() {
        return theta(rows - 1) > Math.PI - SAME;
    }

    public boolean isWholeSphere() {
        return wraps() && startsAtPole() && endsAtPole();
    }
}
