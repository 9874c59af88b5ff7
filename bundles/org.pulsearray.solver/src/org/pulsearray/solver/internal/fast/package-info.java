/** The default solver: spectra, with a direction in each vector lane. */
@NonNullByDefault
package org.pulsearray.solver.internal.fast;

import org.eclipse.jdt.annotation.NonNullByDefault;
