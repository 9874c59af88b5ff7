package org.pulsearray.solver.api;

/** The constants of the medium. */
public final class FreeSpace {
    /** The speed of light c, in m/s. */
    public static final double C = 299_792_458.0;

    /** The wave impedance Z0, in ohms. */
    public static final double Z0 = 376.730313412;

    /** The permeability μ0 = Z0 / c, in H/m. */
    public static final double MU0 = Z0 / C;

    /** Z0 / (16 π² c²), which turns ∫ ‖∂t A⊥‖² dt into energy per steradian. */
    public static final double ENERGY_FACTOR = Z0 / (16 * Math.PI * Math.PI * C * C);

    private FreeSpace() {}
}
