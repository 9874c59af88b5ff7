package org.pulsearray.solver.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pulsearray.solver.api.Direction;
import org.pulsearray.solver.api.ElementResponse;
import org.pulsearray.solver.api.Monitor;

/**
 * The direct sum Σ b_n h_n exp(−jω t_n) over some sources, in double, at the frequencies k · spacing. For one thread.
 */
public final class ArraySpectrum {
    private final Sources sources;
    private final double spacing;
    private final int count;
    private final Map<ElementResponse, ElementResponse.Sampler> samplers = new HashMap<>();
    private final Map<List<Object>, double[]> gains = new HashMap<>();

    public ArraySpectrum(Sources sources, double spacing, int count) {
        this.sources = sources;
        this.spacing = spacing;
        this.count = count;
    }

    /**
     * The real and imaginary parts of A_θ / I and then of A_φ / I, in metres, for elements whose pulses arrive as
     * given.
     */
    public double[][] in(Direction direction, double[] arrivals, Monitor monitor) {
        double[][] sum = new double[4][count];
        double[][] element = new double[4][count];
        for (Sources.Group group : sources.groups()) {
            ElementKind kind = group.kind();
            double[] factor = arrayFactor(group, arrivals, monitor);
            double[] gain =
                    gains.computeIfAbsent(List.of(kind.filter(), kind.bounds()), _ -> kind.gains(spacing, count));
            ElementResponse.Sampler sampler =
                    samplers.computeIfAbsent(kind.response(), response -> response.sampler(0, spacing, count));
            kind.sample(sampler, direction.unit(), direction.thetaUnit(), direction.phiUnit(), element);
            for (int k = 0; k < count; k++) {
                double real = factor[2 * k] * gain[2 * k] - factor[2 * k + 1] * gain[2 * k + 1];
                double imaginary = factor[2 * k] * gain[2 * k + 1] + factor[2 * k + 1] * gain[2 * k];
                for (int row = 0; row < sum.length; row += 2) {
                    sum[row][k] += real * element[row][k] - imaginary * element[row + 1][k];
                    sum[row + 1][k] += real * element[row + 1][k] + imaginary * element[row][k];
                }
            }
        }
        return sum;
    }

    /** Each element's phasor is turned from one frequency to the next. */
    private double[] arrayFactor(Sources.Group group, double[] arrivals, Monitor monitor) {
        double[] sum = new double[2 * count];
        for (int n = group.from(); n < group.to(); n++) {
            monitor.checkCancelled();
            double real = sources.weight[n] * Math.cos(sources.phase[n]);
            double imaginary = sources.weight[n] * Math.sin(sources.phase[n]);
            double cos = Math.cos(spacing * arrivals[n]);
            double sin = -Math.sin(spacing * arrivals[n]);
            for (int i = 0; i < sum.length; i += 2) {
                sum[i] += real;
                sum[i + 1] += imaginary;
                double turned = real * cos - imaginary * sin;
                imaginary = real * sin + imaginary * cos;
                real = turned;
            }
        }
        return sum;
    }
}
