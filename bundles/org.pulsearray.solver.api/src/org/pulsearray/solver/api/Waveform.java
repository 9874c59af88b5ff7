package org.pulsearray.solver.api;

/**
 * The far field in one direction, sampled evenly in retarded time t − r/c, with r measured from the origin. The samples
 * cover the whole signal, and are close enough for band-limited interpolation.
 *
 * <p>The potential is A⊥ of de Hoop and Lager, in A·m: E = −μ0 ∂t A⊥ / (4π r) and H = ξ × E / Z0. A waveform owns the
 * arrays that it is given, and hands out copies.
 */
public final class Waveform {
    /** The two components across the direction. */
    public enum Component {
        THETA,
        PHI
    }

    private final double start;
    private final double step;
    private final double[][] potential;
    private final double[][] rate;

    /**
     * @param start the time of the first sample, in seconds
     * @param step the time between samples, in seconds
     * @param potentialTheta A_θ, in A·m
     * @param potentialPhi A_φ
     * @param rateTheta ∂t A_θ, in A·m/s
     * @param ratePhi ∂t A_φ
     * @throws IllegalArgumentException if the arrays are empty or differ in length, or the step is not positive
     */
    public Waveform(
            double start,
            double step,
            double[] potentialTheta,
            double[] potentialPhi,
            double[] rateTheta,
            double[] ratePhi) {
        int size = potentialTheta.length;
        if (size == 0 || potentialPhi.length != size || rateTheta.length != size || ratePhi.length != size) {
            throw new IllegalArgumentException("A waveform needs four arrays of one length, but has " + size + ", "
                    + potentialPhi.length + ", " + rateTheta.length + " and " + ratePhi.length + " samples");
        }
        if (!(step > 0) || !Double.isFinite(start + step)) {
            throw new IllegalArgumentException("A waveform cannot start at " + start + " with step " + step);
        }
        this.start = start;
        this.step = step;
        this.potential = new double[][] {potentialTheta, potentialPhi};
        this.rate = new double[][] {rateTheta, ratePhi};
    }

    public double start() {
        return start;
    }

    public double step() {
        return step;
    }

    public int size() {
        return potential[0].length;
    }

    public double time(int sample) {
        return start + sample * step;
    }

    /** A component of A⊥, in A·m. */
    public double[] potential(Component component) {
        return potential[component.ordinal()].clone();
    }

    /** A component of ∂t A⊥, in A·m/s. */
    public double[] rate(Component component) {
        return rate[component.ordinal()].clone();
    }

    /** A component of E at a distance in metres, in V/m. */
    public double[] electric(Component component, double distance) {
        return scaled(rate[component.ordinal()], -FreeSpace.MU0 / (4 * Math.PI * distance));
    }

    /** A component of H at a distance in metres, in A/m: H_θ = −E_φ / Z0 and H_φ = E_θ / Z0. */
    public double[] magnetic(Component component, double distance) {
        return component == Component.THETA
                ? scaled(electric(Component.PHI, distance), -1 / FreeSpace.Z0)
                : scaled(electric(Component.THETA, distance), 1 / FreeSpace.Z0);
    }

    /** The energy per steradian that the samples carry, in J/sr. */
    public double energy() {
        double sum = 0;
        for (double[] component : rate) {
            for (double value : component) {
                sum += value * value;
            }
        }
        return FreeSpace.ENERGY_FACTOR * sum * step;
    }

    private static double[] scaled(double[] values, double factor) {
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = values[i] * factor;
        }
        return result;
    }
}
