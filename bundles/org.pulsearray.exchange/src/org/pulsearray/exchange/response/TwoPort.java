package org.pulsearray.exchange.response;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * A two-port at one frequency, as two independent solutions: the volts and the amperes into each port, by port and
 * then by solution. Every kind of parameter gives these without an inverse, which a through line's Z and Y lack.
 */
record TwoPort(Complex[][] volts, Complex[][] amperes) {
    private static final Complex[][] UNIT = {{Complex.ONE, Complex.ZERO}, {Complex.ZERO, Complex.ONE}};

    /**
     * @param kind S, Z, Y, H or G
     * @param references in ohms, of S and of parameters that are normalised; 1 for those that are not
     */
    static TwoPort of(char kind, Complex[][] matrix, Complex[] references) {
        var volts = new Complex[2][2];
        var amperes = new Complex[2][2];
        for (int port = 0; port < 2; port++) {
            Complex root = references[port].sqrt();
            boolean givesVolts = kind == 'Z' || kind == (port == 0 ? 'H' : 'G');
            for (int i = 0; i < 2; i++) {
                Complex cause = UNIT[port][i];
                Complex effect = matrix[port][i];
                volts[port][i] = (kind == 'S' ? cause.add(effect) : givesVolts ? effect : cause).multiply(root);
                amperes[port][i] = (kind == 'S' ? cause.subtract(effect) : givesVolts ? cause : effect).divide(root);
            }
        }
        return new TwoPort(volts, amperes);
    }

    /** From S = B A⁻¹, where the waves A and B are (V ± R I) / 2√R with each port's R in ohms. */
    Complex transmission(double first, double second) {
        Complex[] into1 = wave(0, first, 1);
        Complex[] into2 = wave(1, second, 1);
        Complex[] outOf2 = wave(1, second, -1);
        return cross(outOf2, into2).divide(cross(into1, into2));
    }

    private Complex[] wave(int port, double ohms, int sign) {
        var wave = new Complex[2];
        Arrays.setAll(
                wave,
                i -> volts[port][i].add(amperes[port][i].multiply(sign * ohms)).divide(2 * Math.sqrt(ohms)));
        return wave;
    }

    private static Complex cross(Complex[] one, Complex[] other) {
        return one[0].multiply(other[1]).subtract(one[1].multiply(other[0]));
    }
}
