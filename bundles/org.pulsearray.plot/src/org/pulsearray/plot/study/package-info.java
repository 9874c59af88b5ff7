/** The figures of sweeps, tolerance studies and optimisations. */
@NonNullByDefault
package org.pulsearray.plot.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
