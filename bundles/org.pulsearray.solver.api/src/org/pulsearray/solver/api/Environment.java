package org.pulsearray.solver.api;

/** What surrounds the array. */
public enum Environment {
    FREE_SPACE,
    /** A perfect conductor at z = 0, with every element above it. Nothing radiates below it. */
    GROUND_PLANE;

    /** The horizon counts as above the ground, although cos 90° is rounded. */
    private static final double HORIZON = -1e-12;

    /** Whether there can be a field in the direction of a unit vector. */
    public boolean isOpen(Vector3 direction) {
        return this == FREE_SPACE || direction.z() >= HORIZON;
    }
}
