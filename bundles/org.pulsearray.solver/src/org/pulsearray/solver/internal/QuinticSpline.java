package org.pulsearray.solver.internal;

/**
 * A smooth function from its value and two derivatives at even steps (quintic Hermite interpolation). It is constant
 * outside its range. Differences of its values stay accurate where a small loop cancels all but their last digits.
 */
public final class QuinticSpline implements SmoothFunction {
    private static final int TERMS = 6;

    private final double start;
    private final double perStep;
    private final int cells;
    private final double[] terms;

    /** @param nodes the values, the first derivatives and the second derivatives */
    public QuinticSpline(double start, double step, double[][] nodes) {
        this.start = start;
        this.perStep = 1 / step;
        this.cells = nodes[0].length - 1;
        this.terms = new double[(cells + 2) * TERMS];
        terms[0] = nodes[0][0];
        terms[(cells + 1) * TERMS] = nodes[0][cells];
        for (int i = 0; i < cells; i++) {
            double slope = nodes[1][i] * step;
            double bend = nodes[2][i] * step * step / 2;
            double valueLeft = nodes[0][i + 1] - nodes[0][i] - slope - bend;
            double slopeLeft = nodes[1][i + 1] * step - slope - 2 * bend;
            double bendLeft = nodes[2][i + 1] * step * step / 2 - bend;
            int at = (i + 1) * TERMS;
            terms[at] = nodes[0][i];
            terms[at + 1] = slope;
            terms[at + 2] = bend;
            terms[at + 3] = 10 * valueLeft - 4 * slopeLeft + bendLeft;
            terms[at + 4] = -15 * valueLeft + 7 * slopeLeft - 2 * bendLeft;
            terms[at + 5] = 6 * valueLeft - 3 * slopeLeft + bendLeft;
        }
    }

    @Override
    public double value(double time) {
        double x = (time - start) * perStep + 1;
        int cell = cell(x);
        double u = x - cell;
        int at = cell * TERMS;
        double[] c = terms;
        return c[at] + u * (c[at + 1] + u * (c[at + 2] + u * (c[at + 3] + u * (c[at + 4] + u * c[at + 5]))));
    }

    @Override
    public double blend(double time, double ofValue, double ofSlope, double ofBend) {
        double x = (time - start) * perStep + 1;
        int cell = cell(x);
        double u = x - cell;
        int at = cell * TERMS;
        // Horner's rule for the polynomial, its derivative and half its second derivative at once.
        double value = terms[at + 5] * u + terms[at + 4];
        double slope = terms[at + 5] * u + value;
        double bend = terms[at + 5] * u + slope;
        value = value * u + terms[at + 3];
        slope = slope * u + value;
        bend = bend * u + slope;
        value = value * u + terms[at + 2];
        slope = slope * u + value;
        bend = bend * u + slope;
        value = value * u + terms[at + 1];
        slope = slope * u + value;
        value = value * u + terms[at];
        return ofValue * value + perStep * (ofSlope * slope + 2 * perStep * ofBend * bend);
    }

    private int cell(double x) {
        return Math.max(0, Math.min((int) x, cells + 1));
    }
}
