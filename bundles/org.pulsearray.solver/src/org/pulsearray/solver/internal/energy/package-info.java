/** The total radiated energy, as a sum over pairs of elements. */
@NonNullByDefault
package org.pulsearray.solver.internal.energy;

import org.eclipse.jdt.annotation.NonNullByDefault;
