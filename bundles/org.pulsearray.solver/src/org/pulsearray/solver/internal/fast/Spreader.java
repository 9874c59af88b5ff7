package org.pulsearray.solver.internal.fast;

import static org.pulsearray.solver.internal.fast.Lanes.COMPLEX;
import static org.pulsearray.solver.internal.fast.Lanes.COUNT;
import static org.pulsearray.solver.internal.fast.Lanes.FLOATS;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.pulsearray.solver.api.Monitor;
import org.pulsearray.solver.internal.Sources.Group;

/**
 * The array factor of many elements, by a non-uniform FFT: each arrival is spread over eight samples with a
 * Kaiser-Bessel window, the samples are transformed, and the window's own spectrum is divided out.
 */
final class Spreader implements ArrayFactor {
    /** The share of a transform's bins that is clear of the window's aliases. */
    static final double USABLE = 0.83;

    private static final int WIDTH = 8;
    private static final double BETA = 0.98 * Math.PI * WIDTH * (1 - USABLE / 2);
    private static final VectorSpecies<Float> TAPS = COUNT >= WIDTH ? FloatVector.SPECIES_256 : FLOATS;

    /** For so many offsets within a sample: the window's taps, then their change up to the next offset. */
    private static final int OFFSET_BITS = 7;

    private static final int OFFSETS = 1 << OFFSET_BITS;
    private static final float[] TABLE = table();

    /** Elements are taken so many at a time for all lanes, so that their places stay in the cache. */
    private static final int CHUNK = 2048;

    private final Plan plan;
    private final Batch batch;
    private final LaneFft fft;
    private final float[] data;
    private final float[] correction;
    private final float[][] grids;
    private final double[] arrivals;

    Spreader(Plan plan, Batch batch, float[] data) {
        this.plan = plan;
        this.batch = batch;
        this.data = data;
        fft = LaneFft.of(plan.rung.size());
        correction = new float[plan.rung.bins()];
        for (int k = 0; k < correction.length; k++) {
            double root = Math.sqrt(BETA * BETA - Math.pow(Math.PI * k / fft.size() * WIDTH / 2, 2));
            correction[k] = (float) (bessel(BETA) * root / (WIDTH * (Math.exp(root) - Math.exp(-root))));
        }
        double last = (plan.timeline.span() + plan.setup.closedSpread()) / 2 / plan.timeline.window();
        grids = new float[COUNT][(int) (last * 2 * fft.size()) + WIDTH];
        arrivals = new double[plan.weights.length];
    }

    private static float[] table() {
        float[] table = new float[OFFSETS * 2 * WIDTH];
        for (int offset = 0; offset < OFFSETS; offset++) {
            for (int tap = 0; tap < WIDTH; tap++) {
                double distance = tap - (WIDTH / 2 - 1) - offset / (double) OFFSETS;
                table[2 * offset * WIDTH + tap] = (float) window(distance);
                table[(2 * offset + 1) * WIDTH + tap] = (float) (window(distance - 1.0 / OFFSETS) - window(distance));
            }
        }
        return table;
    }

    private static double window(double distance) {
        return bessel(BETA * Math.sqrt(1 - Math.pow(2 * distance / WIDTH, 2))) / bessel(BETA);
    }

    /** The modified Bessel function I0, which Commons Math lacks. */
    private static double bessel(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-12 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }

    @Override
    public void compute(Group group, float[] into, Monitor monitor) {
        double scale = 2.0 * fft.size() * OFFSETS / plan.timeline.window();
        double shift = plan.timeline.span() / 2 * scale - (WIDTH / 2 - 1) * OFFSETS;
        for (int from = group.from(); from < group.to(); from += CHUNK) {
            int to = Math.min(group.to(), from + CHUNK);
            for (int lane = 0; lane < COUNT; lane++) {
                monitor.checkCancelled();
                spread(batch.arrivals(lane, from, to, arrivals), from, to, scale, shift, grids[lane]);
            }
        }
        interleave();
        fft.transform(data, monitor);
        unpack(into);
    }

    private void spread(double[] times, int from, int to, double scale, double shift, float[] grid) {
        float[] weights = plan.weights;
        for (int n = from; n < to; n++) {
            double position = times[n] * scale + shift;
            int whole = (int) position;
            float rest = (float) (position - whole);
            int row = (whole & OFFSETS - 1) * 2 * WIDTH;
            int first = whole >> OFFSET_BITS;
            for (int tap = 0; tap < WIDTH; tap += TAPS.length()) {
                FloatVector.fromArray(TAPS, TABLE, row + WIDTH + tap)
                        .mul(rest)
                        .add(FloatVector.fromArray(TAPS, TABLE, row + tap))
                        .mul(weights[n])
                        .add(FloatVector.fromArray(TAPS, grid, first + tap))
                        .intoArray(grid, first + tap);
            }
        }
    }

    /** Moves each lane's samples to their places, as the real and imaginary parts of half as many. */
    private void interleave() {
        int length = grids[0].length;
        for (int from = 0; from < length; from += 128) {
            int to = Math.min(length, from + 128);
            for (int lane = 0; lane < COUNT; lane++) {
                float[] grid = grids[lane];
                for (int i = from; i < to; i++) {
                    data[i * COUNT + lane] = grid[i];
                }
            }
        }
        for (float[] grid : grids) {
            Arrays.fill(grid, 0);
        }
        Arrays.fill(data, length * COUNT, fft.size() * COMPLEX, 0);
    }

    /** The spectrum of the real samples, from that of the even and odd ones as one complex signal. */
    private void unpack(float[] into) {
        for (int k = 0; k < correction.length; k++) {
            int up = fft.place(k);
            int down = fft.place(fft.size() - k);
            var upR = FloatVector.fromArray(FLOATS, data, up);
            var upI = FloatVector.fromArray(FLOATS, data, up + COUNT);
            var downR = FloatVector.fromArray(FLOATS, data, down);
            var downI = FloatVector.fromArray(FLOATS, data, down + COUNT);
            var oddR = upI.add(downI);
            var oddI = downR.sub(upR);
            float cos = fft.rootReal(k);
            float sin = fft.rootImaginary(k);
            upR.add(downR)
                    .add(oddR.mul(cos).sub(oddI.mul(sin)))
                    .mul(correction[k])
                    .intoArray(into, k * COMPLEX);
            upI.sub(downI)
                    .add(oddR.mul(sin).add(oddI.mul(cos)))
                    .mul(correction[k])
                    .intoArray(into, k * COMPLEX + COUNT);
        }
    }
}
