/** Sweeps, tolerance studies and optimisation: many solves of variants of one design. */
@NonNullByDefault
package org.pulsearray.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
