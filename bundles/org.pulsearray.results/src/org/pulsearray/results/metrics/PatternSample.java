package org.pulsearray.results.metrics;

import org.pulsearray.solver.api.Vector3;

/** The pattern in one direction. The gain is the directivity as a ratio, 4π Φ / W. */
record PatternSample(Vector3 unit, double gain, double fidelity) {
    /** The effective directivity as a ratio; 0 where the fidelity is undefined. */
    double effectiveGain() {
        return fidelity > 0 ? gain * fidelity * fidelity : 0;
    }
}
