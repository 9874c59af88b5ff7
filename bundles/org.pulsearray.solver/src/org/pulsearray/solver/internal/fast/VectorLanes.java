package org.pulsearray.solver.internal.fast;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The layout of the kernels' arrays: value i of the direction in lane l is at i · COUNT + l, and a complex value is its
 * real part followed by its imaginary part. Lanes never mix, so a direction's result does not depend on its company.
 *
 * <p>The kernels take and give arrays, never vectors, which would be boxed wherever a call is not inlined. They use no
 * fused multiply-add, which Java emulates very slowly on a processor that has none.
 */
public final class VectorLanes {
    static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

    static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;

    public static final int COUNT = FLOATS.length();

    /** The room of one complex value. */
    static final int COMPLEX = 2 * COUNT;

    /** Adding and subtracting this rounds a float to a whole number. */
    private static final float ROUNDER = 0x1.8p23f;

    private VectorLanes() {}

    /** sin a and 1 − cos a for angles in turns. Both keep their relative accuracy as the angle vanishes. */
    static void sines(float[] turns, int length, float[] sine, float[] versine) {
        for (int i = 0; i < length; i += COUNT) {
            var angle = FloatVector.fromArray(FLOATS, turns, i);
            var half = angle.sub(angle.add(ROUNDER).sub(ROUNDER)).mul((float) Math.PI);
            var square = half.mul(half);
            var sin = square.mul(1f / 6_227_020_800L).sub(1f / 39_916_800);
            sin = sin.mul(square).add(1f / 362_880).mul(square).sub(1f / 5040);
            sin = sin.mul(square).add(1f / 120).mul(square).sub(1f / 6);
            sin = sin.mul(square).mul(half).add(half);
            var cos = square.mul(1f / 479_001_600).sub(1f / 3_628_800);
            cos = cos.mul(square).add(1f / 40_320).mul(square).sub(1f / 720);
            cos = cos.mul(square).add(1f / 24).mul(square).sub(0.5f);
            var twice = sin.add(sin);
            cos.mul(square).mul(twice).add(twice).intoArray(sine, i);
            sin.mul(twice).intoArray(versine, i);
        }
    }
}
