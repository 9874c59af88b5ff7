/** What both solvers start from: the geometry, the band and the limits. */
@NonNullByDefault
package org.pulsearray.solver.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
