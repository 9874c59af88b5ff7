package org.pulsearray.solver.api;

import java.util.Arrays;

/** h = Σ (Q − P)⊥ exp(jω (a + b) / 2) sinc(ω (b − a) / 2) over wires from P to Q, with a = ξ·P / c and b = ξ·Q / c. */
record WireSampler(WireChain chain, double lowest, double spacing, int count) implements ElementResponse.Sampler {
    @Override
    public void sample(Vector3 direction, Vector3 first, Vector3 second, double[][] into) {
        for (double[] row : into) {
            Arrays.fill(row, 0, count, 0);
        }
        for (int i = 0; i < chain.wireCount(); i++) {
            Vector3 from = chain.vertices().get(i);
            Vector3 span = chain.vertices().get(i + 1).minus(from);
            double half = direction.dot(span) / (2 * FreeSpace.C);
            double middle = direction.dot(from) / FreeSpace.C + half;
            for (int k = 0; k < count; k++) {
                double omega = lowest + k * spacing;
                double sinc = omega * half == 0 ? 1 : Math.sin(omega * half) / (omega * half);
                double real = sinc * Math.cos(omega * middle);
                double imaginary = sinc * Math.sin(omega * middle);
                into[0][k] += real * first.dot(span);
                into[1][k] += imaginary * first.dot(span);
                into[2][k] += real * second.dot(span);
                into[3][k] += imaginary * second.dot(span);
            }
        }
    }
}
